package org.fleetlang.eclipse.driver;

import java.net.URL;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands in for the system's browser and remembers what it was asked to show. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
    static volatile URL opened;

    @Override
    public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
        return createBrowser(id);
    }

    @Override
    public IWebBrowser createBrowser(String id) {
        return new AbstractWebBrowser(id) {
            @Override
            public void openURL(URL url) {
                opened = url;
            }
        };
    }
}
