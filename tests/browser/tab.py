"""A tab in Selenium, whose steps wait as Playwright's do."""

from selenium.common import (
    ElementClickInterceptedException,
    ElementNotInteractableException,
    StaleElementReferenceException,
)
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.file_detector import UselessFileDetector
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.waiting import PATIENCE_MS

_NOT_YET = (
    ElementClickInterceptedException,
    ElementNotInteractableException,
    StaleElementReferenceException,
)


class Tab:
    def __init__(self, driver):
        self.driver = driver
        driver.file_detector = UselessFileDetector()  # The browser can read our files itself.
        self._wait = WebDriverWait(driver, PATIENCE_MS / 1000, 0.1, _NOT_YET)

    def evaluate(self, expression, *arguments):
        return self.driver.execute_script(f"return {expression}", *arguments)

    def until(self, expression, *arguments):
        return self._wait.until(
            lambda _: self.evaluate(expression, *arguments), f"{expression} {arguments}"
        )

    def wait_for(self, selector, text=""):
        has_text = "document.querySelector(arguments[0])?.textContent.includes(arguments[1])"
        self.until(has_text, selector, text)

    def click(self, selector):
        def has_clicked(_):
            self._find(f"{selector}:enabled").click()
            return True

        self._wait.until(has_clicked, selector)

    def fill(self, selector, text):
        self.click(selector)
        self.evaluate("arguments[0].select()", self._find(selector))
        self._find(selector).send_keys(text.replace("\n", Keys.ENTER))

    def choose_file(self, selector, file):
        self.wait_for(selector)
        self._find(selector).send_keys(str(file))

    def resize(self, width, height):
        """The page gets this size, and the window's own bars come on top of it."""
        more_x, more_y = self.evaluate("[outerWidth - innerWidth, outerHeight - innerHeight]")
        self.driver.set_window_size(width + more_x, height + more_y)
        self.until("innerWidth === arguments[0] && innerHeight === arguments[1]", width, height)

    def _find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)
