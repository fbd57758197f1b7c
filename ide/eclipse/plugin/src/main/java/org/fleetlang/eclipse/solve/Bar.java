package org.fleetlang.eclipse.solve;

import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** How a kind of activity is drawn. Kinds differ in height as well as in colour. */
enum Bar {
    DRIVE(0x3B7DD8, 0.36),
    PLATOON(0x1B4586, 0.52),
    CHARGE(0xF0A020, 0.72),
    JOB(0x1BA39C, 0.9),
    WAIT(0xA8ADB5, 0.14);

    private final int rgb;
    private final double thickness;

    Bar(int rgb, double thickness) {
        this.rgb = rgb;
        this.thickness = thickness;
    }

    static Bar of(String type) {
        return switch (type) {
            case "drive" -> DRIVE;
            case "platoon" -> PLATOON;
            case "charge" -> CHARGE;
            case "pickup", "deliver" -> JOB;
            default -> WAIT;
        };
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    void paint(GC gc, int x, int width, int rowTop, int rowHeight) {
        int height = Math.max(2, (int) (rowHeight * thickness));
        gc.setBackground(new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF));
        gc.fillRectangle(x, rowTop + (rowHeight - height) / 2, width, height);
    }
}
