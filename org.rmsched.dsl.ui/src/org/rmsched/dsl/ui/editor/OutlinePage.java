package org.rmsched.dsl.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.rmsched.dsl.ide.Outline.Item;
import org.rmsched.dsl.ui.support.Ui;

/** The Outline view's page: statements, and the rows of their tables. */
final class OutlinePage extends ContentOutlinePage {
  private final RmsEditor editor;
  private List<Item> items = List.of();
  private boolean updating;

  OutlinePage(RmsEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setComparer(new ByLabel());
    tree.setContentProvider(new Items());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            item -> ((Item) item).label(),
            item -> Ui.image(((Item) item).kind().name().toLowerCase(Locale.ROOT))));
    tree.setInput(items);
  }

  void show(List<Item> newItems) {
    items = newItems;
    if (getControl() != null && !getControl().isDisposed()) {
      updating = true;
      Object[] expanded = getTreeViewer().getExpandedElements();
      getTreeViewer().setInput(items);
      getTreeViewer().setExpandedElements(expanded);
      updating = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!updating && event.getStructuredSelection().getFirstElement() instanceof Item item) {
      editor.reveal(item.focus());
    }
  }

  /** An item stays expanded while typing moves it. */
  private static final class ByLabel implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof Item item
          ? item.children().isEmpty() ? item.focus() : item.label()
          : System.identityHashCode(element);
    }
  }

  private static final class Items implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object item) {
      return ((Item) item).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object item) {
      return null;
    }

    @Override
    public boolean hasChildren(Object item) {
      return !((Item) item).children().isEmpty();
    }
  }
}
