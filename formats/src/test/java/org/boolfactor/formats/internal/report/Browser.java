package org.boolfactor.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, as found on the PATH with its driver, used as a reader would use it. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final Pattern REQUEST = Pattern.compile("\"url\":\"(?!data:|blob:)([^\"]*)\"");

  private final ChromeDriver driver;
  private final Path file;

  Browser(Path folder) {
    file = folder.resolve("report.html");
    SELENIUM.setLevel(Level.SEVERE);
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium().orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    File chromedriver = onPath("chromedriver").orElseThrow();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
  }

  /** Skips a test where there is no browser, except in CI, which must have one. */
  static void assumeInstalled() {
    assumeTrue(
        System.getenv("CI") != null
            || (chromium().isPresent() && onPath("chromedriver").isPresent()),
        "No browser: install chromium and chromedriver to run this test.");
  }

  private static Optional<File> chromium() {
    return onPath("chromium").or(() -> onPath("google-chrome"));
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Opens a page in a window of some width, and waits for its script. */
  void open(String page, int width) throws IOException {
    load(page, width, true);
    find(".explorable");
  }

  void openWithoutScripts(String page, int width) throws IOException {
    load(page, width, false);
  }

  private void load(String page, int width, boolean scripts) throws IOException {
    Files.writeString(file, page);
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    driver.get("about:blank");
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(file.toUri().toString());
  }

  /** Checks that since the page was opened it has logged nothing and asked for nothing. */
  void assertQuiet() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .flatMap(message -> REQUEST.matcher(message).results())
                .map(request -> request.group(1)))
        .containsOnly(file.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each element that matches. */
  List<String> texts(String selector) {
    return strings(
        "[...document.querySelectorAll(arguments[0])].map(it => it.textContent)", selector);
  }

  /** Returns the list that an expression gives, as text. */
  List<String> strings(String expression, Object... arguments) {
    return ((List<?>) evaluate(expression, arguments)).stream().map(String::valueOf).toList();
  }

  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  void click(String selector) {
    find(selector).click();
    awaitDrawing();
  }

  /** Replaces what a field holds. */
  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE);
    find(selector).sendKeys(keys);
  }

  /** Moves the mouse to the middle of an element, to act there. */
  Actions mouseOn(String selector) {
    // The first move may scroll, which hides a tooltip.
    new Actions(driver, Duration.ZERO).moveToElement(find(selector)).perform();
    awaitDrawing();
    return new Actions(driver, Duration.ZERO).moveByOffset(1, 1);
  }

  void awaitDrawing() {
    driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
