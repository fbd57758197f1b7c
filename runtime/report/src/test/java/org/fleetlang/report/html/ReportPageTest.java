package org.fleetlang.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.Sample;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Opens the page in Chromium. Every test also holds that the console stays empty and that nothing is loaded. */
class ReportPageTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageWasQuietAndSound() throws IOException {
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests())
                .containsExactly(folder.resolve("report.html").toUri().toString());
        assertThat(
                        browser.driver.executeScript(
                                "return document.querySelector('main').innerHTML.match(/.{0,60}(NaN|undefined|Infinity|null)/)"))
                .isNull();
        browser.emulate("screen", "light");
    }

    private void open(Sample sample) throws IOException {
        browser.open(Files.writeString(folder.resolve("report.html"), ReportPage.of(sample.digest())));
    }

    @ParameterizedTest
    @MethodSource("org.fleetlang.report.Sample#ofEachKind")
    void showsThePlansFigures(Sample sample) throws IOException {
        open(sample);
        Plan plan = sample.plan();
        String currency = plan.cost().currency();

        assertThat(browser.texts("#status")).containsExactly("Feasible plan");
        assertThat(browser.texts("#figure-cost .value"))
                .containsExactly(Words.money(plan.cost().total(), currency));
        assertThat(browser.texts("#figure-gap dd"))
                .containsExactly("2 %", "bound " + Words.money(plan.bound(), currency));
        assertThat(browser.texts("#costs tbody .number"))
                .isEqualTo(plan.cost().terms().values().stream()
                        .map(term -> Words.money(term, currency))
                        .toList());
        assertThat(browser.texts("#unserved span:last-child"))
                .isEqualTo(plan.unserved().stream().map(Unserved::reason).toList());
        assertThat(browser.texts(".lane b"))
                .isEqualTo(plan.vehicles().stream().map(VehicleDay::id).toList());
        boolean corridor = sample.configuration().problem().kind() == ProblemKind.CORRIDOR;
        assertThat(browser.texts(corridor ? "#corridor svg[role=img] .together" : "#map svg[role=img] .home"))
                .isNotEmpty();
        assertThat(browser.texts("#progress svg[role=img] :is(.cost, .bound)")).hasSize(2);
    }

    @Test
    void aStationShowsPlugsPowerTariffAndShadowPrices() throws IOException {
        open(Sample.drayage());
        assertThat(browser.texts(".stations article:first-child :is(h3, p)"))
                .containsExactly("Port", "1 charge, 50 kWh, 11.00 USD");
        assertThat(browser.texts(".stations article:first-child :is(.plugs, .power, .tariff, .shadow)"))
                .hasSize(4);
        assertThat(browser.texts(".stations article:first-child text")).contains("120", "0.1", "0.4", "3");
    }

    @Test
    void selectingAVehicleHighlightsItEverywhere() throws IOException {
        open(Sample.corridor());
        browser.click("#late [data-vehicle='1']");

        assertThat(browser.texts(".lane.selected b")).containsExactly("Line-2");
        assertThat(browser.texts("button.selected")).containsExactly("Line-2", "Line-2");
        assertThat(browser.texts("#vehicle-picker :checked")).containsExactly("Line-2");
        assertThat(browser.find("#corridor .chosen .plugged").getDomAttribute("d"))
                .isEqualTo(browser.find("#corridor [data-vehicle='1'] .plugged").getDomAttribute("d"));
        assertThat(browser.texts(".stations .own")).hasSize(1);
        assertThat(browser.texts("#sheet td:nth-child(2)"))
                .startsWith("Drive to Mid with Line-1", "Wait 20 min at Mid", "Charge 40 kWh at Mid");
    }

    @Test
    void theKeyboardReachesAndSelectsEveryVehicle() throws IOException {
        open(Sample.corridor());
        for (int presses = 0; presses < 30 && browser.texts(".lane:focus").isEmpty(); presses++) {
            press(Keys.TAB);
        }
        press(Keys.ENTER);
        assertThat(browser.texts(".lane.selected:focus b")).containsExactly("Line-1");
        press(Keys.ARROW_DOWN);
        assertThat(browser.texts(".lane.selected:focus b")).containsExactly("Line-2");
        press(Keys.ESCAPE);
        assertThat(browser.texts(".selected, .chosen *")).isEmpty();
    }

    private static void press(Keys key) {
        new Actions(browser.driver).sendKeys(key).perform();
    }

    @Test
    void printsOneSheetForEachDriverAndNothingElse() throws IOException {
        open(Sample.corridor());
        browser.driver.executeScript("window.print = () => {}");
        browser.click("#print-all");
        browser.emulate("print", "dark");

        assertThat(browser.texts("#printout h2")).containsExactly("Line-1", "Line-2");
        assertThat(browser.find("#printout article + article").getCssValue("break-before"))
                .isEqualTo("page");
        assertThat(browser.find("#printout").isDisplayed()).isTrue();
        assertThat(browser.find("main").isDisplayed()).isFalse();
        assertThat(brightnessOfText()).isLessThan(80);
    }

    @Test
    void followsTheSystemsThemeUntilTheButtonIsPressed() throws IOException {
        browser.emulate("screen", "dark");
        open(Sample.bookings());
        assertThat(brightnessOfText()).isGreaterThan(200);
        browser.click("#theme");
        assertThat(brightnessOfText()).isLessThan(80);
    }

    private static int brightnessOfText() {
        return Integer.parseInt(browser.find("body").getCssValue("color").replaceFirst("\\D+\\d+, (\\d+).*", "$1"));
    }

    @Test
    void namesStayText() throws IOException {
        String base = "<!--<script>";
        String fleet = "</script><script>console.log(1)</script>";
        String order = "</title>\"'><img src=x>&amp;=1+1";
        open(Sample.delivery(base, fleet, order, 8));
        browser.click(".lane");

        assertThat(browser.texts("script")).hasSize(2);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.driver.getTitle()).startsWith(order);
        assertThat(browser.texts("h1")).containsExactly(order);
        assertThat(browser.texts(".lane b, #late button")).containsExactly(fleet + "-1", fleet + "-1");
        assertThat(browser.texts("#map .label")).contains(base);
        assertThat(browser.texts("#map .chosen .arrow")).hasSize(2);
        assertThat(browser.texts("#sheet td")).anyMatch(cell -> cell.startsWith("Deliver " + order));
    }

    @Test
    void aRunWithNoPlanSaysWhyAndDrawsNoVehicle() throws IOException {
        open(Sample.drayage().withoutPlan(Status.INFEASIBLE));
        assertThat(browser.texts("#status")).containsExactly("Infeasible");
        assertThat(browser.texts(".notes li"))
                .containsExactly("Mid is out of range.", "one more truck in Line gives a plan for 99.00 USD");
        assertThat(browser.texts(".figures, .lane")).isEmpty();
    }

    @Test
    void holdsFiveHundredVehicles() throws IOException {
        open(Sample.crowd(500));
        assertThat(browser.texts(".lane b")).hasSize(500);
        browser.find(".lane").sendKeys(Keys.END);
        assertThat(browser.texts("#sheet h2")).containsExactly("Driver's sheet: Line-500");
        assertThat(browser.texts(".stations .own")).hasSize(19);
        assertThat(browser.find("#stretches tr.selected").isDisplayed()).isTrue();

        assertThat(browser.find("#late tbody tr:last-child").isDisplayed()).isFalse();
        browser.click("#late + .unfold");
        assertThat(browser.find("#late tbody tr:last-child").isDisplayed()).isTrue();
    }
}
