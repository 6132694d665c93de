package org.flowproof.web;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import org.flowproof.report.page.Browser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Opens the page. Every test also fails on a console error or a request to another origin. */
abstract class PageTestBase extends ServerTestBase {

    @RegisterExtension
    static final Browser BROWSER = new Browser();

    Page page;
    private Browser.Tab tab;

    @BeforeEach
    void open() {
        tab = BROWSER.open(root);
        page = tab.page();
        PlaywrightAssertions.setDefaultAssertionTimeout(120_000);
    }

    @AfterEach
    void close() {
        if (tab != null) {
            tab.assertClean();
            page.context().close();
        }
    }

    /** With -Dshots=DIR, for a look at the page. */
    void screenshot(String name) {
        String shots = System.getProperty("shots");
        if (shots != null) {
            page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(shots, name + ".png")));
        }
    }
}
