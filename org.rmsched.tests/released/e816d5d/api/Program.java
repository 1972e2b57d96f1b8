import java.nio.file.Path;
import java.time.Duration;
import org.rmsched.api.Model;
import org.rmsched.api.ModelBuilder;
import org.rmsched.api.ModelException;
import org.rmsched.api.Options;
import org.rmsched.api.Plan;

/** Calls every method of the API as commit e816d5d had it. Program.class was compiled against that. */
public class Program {
  public static void main(String[] arguments) throws ModelException {
    ModelBuilder builder =
        Model.builder()
            .machines("A", "B")
            .jobs("X", "Y", "Z")
            .time("X", 8).time("Y", 3).time("Z", 2.5)
            .processing("B", "Y", 1.5).processing("B", "Z", 4)
            .speed("A", 2).ready("B", 1).down("B", 2, 3).holds("A", "F")
            .setup("B", "Y", "Z", 4).initialSetup("B", "Z", 5).forbid("B", "Z", "Y")
            .familySetup("F", "G", 6).familySetup("G", "F", 7)
            .family("X", "F").family("Y", "G").family("Z", "F")
            .release("Y", 1).due("Y", 2).deadline("Y", 30).weight("Y", 4).on("X", "A")
            .minimize("flow", "setups");
    Options options =
        Options.defaults().method("auto").timeLimit(Duration.ofMinutes(5)).threads(1).seed(7)
            .onProgress(now -> {}).stopWhen(() -> false);
    Plan plan = builder.build().solve(options);
    System.out.println(plan + " " + (plan.status() == Plan.Status.OPTIMAL) + " " + plan.notes());
    System.out.println(plan.objective() + " " + plan.lowerBound() + " " + plan.measure("tardiness"));
    plan.machines().forEach((machine, jobs) -> jobs.forEach(job -> System.out.println(
        machine + " " + job.name() + " " + job.setup() + " " + job.start() + " " + job.end())));
    System.out.println(plan.time().isNegative() + " " + plan.toJson().contains("\"lowerBound\""));
    System.out.println(Model.parse(builder.toString()).solve(options.iterations(100_000)).objective());
    Model kilns = Model.load(Path.of(arguments[0]));
    System.out.println(kilns.warnings().isEmpty() + " " + kilns.solve(options).objective());
    try {
      Model.builder().processing("A", "J", -1).minimize("speed").build();
    } catch (ModelException e) {
      System.out.println(e.getMessage().contains("negative") + " " + e.getMessage().contains("no goal"));
    }
  }
}
