package org.fleetlang.eclipse.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** A row of bars per vehicle under a clock. A vehicle unfolds into its activities. */
final class Timeline {
    private static final int BAR_COLUMN = 1;

    private final Canvas axis;
    private final TreeViewer viewer;
    private final TreeColumn names;
    private final TreeColumn bars;
    private TimeScale scale = TimeScale.over(List.of());

    Timeline(Composite parent, Consumer<PlanOverview.Subject> reveal) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        axis = new Canvas(root, SWT.DOUBLE_BUFFERED);
        Composite columns = new Composite(root, SWT.NONE);
        viewer = new TreeViewer(columns, SWT.FULL_SELECTION | SWT.V_SCROLL);
        Tree tree = viewer.getTree();
        names = new TreeColumn(tree, SWT.LEFT);
        bars = new TreeColumn(tree, SWT.LEFT);
        TreeColumnLayout layout = new TreeColumnLayout();
        layout.setColumnData(names, new ColumnWeightData(1));
        layout.setColumnData(bars, new ColumnWeightData(2));
        columns.setLayout(layout);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, tree.getItemHeight() + 4)
                .applyTo(axis);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        viewer.setContentProvider(new Rows());
        viewer.setLabelProvider(new Labels());
        axis.addPaintListener(event -> paintAxis(event.gc));
        bars.addListener(SWT.Resize, event -> axis.redraw());
        tree.addListener(SWT.PaintItem, this::paintRow);
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item.getData() instanceof PlanOverview.Row row && row.subject() != null) {
                reveal.accept(row.subject());
            }
        });
    }

    void show(List<PlanOverview.Row> vehicles) {
        scale = TimeScale.over(vehicles);
        viewer.setInput(vehicles.toArray());
        axis.redraw();
    }

    private void paintAxis(GC gc) {
        if (viewer.getTree().getItemCount() == 0) {
            return;
        }
        int height = axis.getSize().y;
        int top = (height - gc.getFontMetrics().getHeight()) / 2;
        int labelWidth = gc.textExtent("00:00").x;
        for (int hour : scale.ticks(bars.getWidth())) {
            int x = names.getWidth() + scale.x(hour * 3600.0, bars.getWidth());
            gc.drawText(String.format(Locale.ROOT, "%02d:00", hour), x - labelWidth / 2, top, true);
        }
        int x = 6;
        for (Bar bar : Bar.values()) {
            int end = x + 14 + gc.textExtent(bar.label()).x;
            if (end < names.getWidth() && viewerHas(bar)) {
                bar.paint(gc, x, 10, 0, height);
                gc.drawText(bar.label(), x + 14, top, true);
                x = end + 10;
            }
        }
    }

    private boolean viewerHas(Bar bar) {
        return Arrays.stream((Object[]) viewer.getInput())
                .flatMap(vehicle -> ((PlanOverview.Row) vehicle).children().stream())
                .anyMatch(activity -> Bar.of(activity.type()) == bar);
    }

    private void paintRow(Event event) {
        if (event.index != BAR_COLUMN || !(event.item.getData() instanceof PlanOverview.Row row)) {
            return;
        }
        int left = ((TreeItem) event.item).getBounds(BAR_COLUMN).x;
        int width = bars.getWidth();
        event.gc.setBackground(viewer.getTree().getForeground());
        event.gc.setAlpha(30);
        for (int hour : scale.ticks(width)) {
            event.gc.fillRectangle(left + scale.x(hour * 3600.0, width), event.y, 1, event.height);
        }
        event.gc.setAlpha(255);
        for (PlanOverview.Row activity : row.children().isEmpty() ? List.of(row) : row.children()) {
            int start = scale.x(activity.start(), width);
            int length = Math.max(2, scale.x(activity.end(), width) - start - 1);
            Bar.of(activity.type()).paint(event.gc, left + start, length, event.y, event.height);
        }
    }

    private static final class Labels extends CellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            cell.setText(cell.getColumnIndex() == BAR_COLUMN ? "" : ((PlanOverview.Row) cell.getElement()).label());
        }
    }

    private static final class Rows extends ArrayContentProvider implements ITreeContentProvider {
        @Override
        public Object[] getChildren(Object row) {
            return ((PlanOverview.Row) row).children().toArray();
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((PlanOverview.Row) row).children().isEmpty();
        }

        @Override
        public @Nullable Object getParent(Object row) {
            return null;
        }
    }
}
