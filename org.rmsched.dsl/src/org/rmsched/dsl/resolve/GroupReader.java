package org.rmsched.dsl.resolve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.model.shop.Group;

/**
 * Finds the groups of machines and their members. It comes before all other properties, as any
 * statement may name a group.
 */
final class GroupReader {
  static final String WORD = "group";

  private final Context context;
  private final Names groups;

  /** By group: the names of its members, which may be groups themselves. */
  private final Map<String, Set<String>> members = new HashMap<>();

  GroupReader(Context context) {
    this.context = context;
    groups = context.groups;
  }

  /**
   * Declares the groups that the sheets and the blocks name, and then the machines that only a
   * block has. Returns the names before each block.
   */
  Map<MachineBlock, List<String>> declare(List<PartSheet> sheets) {
    sheets.forEach(sheet -> sheet.groups().forEach(this::add));
    Map<MachineBlock, List<String>> given = new LinkedHashMap<>();
    for (MachineBlock block : context.all(MachineBlock.class)) {
      given.put(
          block,
          BlockReader.properties(block.getBlock(), WORD)
              .flatMap(
                  property -> context.names.declareOrFind(property.getValues(), groups).stream())
              .toList());
    }
    Map<MachineBlock, List<String>> owners = new LinkedHashMap<>();
    given.forEach(
        (block, own) -> {
          List<String> names =
              context.names.declareOrFind(
                  block.getNames(),
                  context.machines,
                  name -> groups.indexOf(name) < 0 || own.contains(name));
          if (block.getNames() != null) {
            mentionGroups(block.getNames(), names);
          }
          names.forEach(name -> add(name, own));
          owners.put(block, names);
        });
    return owners;
  }

  private void mentionGroups(NameList list, List<String> names) {
    if (names.stream().anyMatch(name -> groups.indexOf(name) >= 0)) {
      list.getRanges().forEach(range -> context.names.mention(range, groups));
    }
  }

  private void add(String member, List<String> toGroups) {
    toGroups.forEach(group -> members.computeIfAbsent(group, key -> new HashSet<>()).add(member));
  }

  /** Puts the machines, which must all be declared, into their groups. */
  void join() {
    List<int[]> machines = groups.all().stream().map(this::machinesOf).toList();
    context.machines.setGroups(groups, machines);
    context.addParts(groups);
    for (int number = 0; number < machines.size(); number++) {
      Group group = context.shop.getGroups().get(number);
      Arrays.stream(machines.get(number))
          .forEach(machine -> context.shop.getMachines().get(machine).getGroups().add(group));
      if (machines.get(number).length == 0) {
        context.findings.add(
            Code.EMPTY_MODEL,
            groups.declaration(number),
            "The group " + groups.written(number) + " has no machine.");
      }
    }
  }

  private int[] machinesOf(String group) {
    BitSet machines = new BitSet();
    Set<String> seen = new HashSet<>(Set.of(group));
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      for (String member : members.getOrDefault(open.remove(), Set.of())) {
        int machine = context.machines.indexOf(member);
        if (machine >= 0) {
          machines.set(machine);
        } else if (seen.add(member)) {
          open.add(member);
        }
      }
    }
    return machines.stream().toArray();
  }
}
