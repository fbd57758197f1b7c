package org.fleetlang.eclipse;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.fleetlang.eclipse.client.ServerConnection;
import org.osgi.framework.BundleContext;

/** Owns the one language server of the workbench. */
public final class FleetPlugin extends Plugin {
    public static final String ID = "org.fleetlang.eclipse";

    private static final int MESSAGE_WIDTH = 340;
    private static final ServerConnection SERVER = new ServerConnection();

    public static ServerConnection server() {
        return SERVER;
    }

    public static ILog log() {
        return Platform.getLog(FleetPlugin.class);
    }

    /** Runs an action on the user interface thread, unless the workbench is closing. */
    public static void inUi(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }

    /** Shows a message that fades away by itself and does not interrupt typing. */
    public static void tell(String message) {
        inUi(() -> NotificationPopup.forDisplay(Display.getCurrent())
                .title("Fleetlang", true)
                .content(parent -> wrapped(parent, message))
                .open());
    }

    private static Control wrapped(Composite parent, String message) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(message));
        label.setForeground(parent.getForeground());
        GridDataFactory.fillDefaults().hint(MESSAGE_WIDTH, SWT.DEFAULT).applyTo(label);
        parent.setLayout(new GridLayout());
        return label;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        SERVER.stop();
        super.stop(context);
    }
}
