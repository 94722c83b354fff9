"""Starting `patchselect explore`, and using its page as a person would."""

import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
PATIENCE = 120_000  # ms, since a first drawing may have to compile
expect.set_options(timeout=PATIENCE)


@contextmanager
def serving(folder, **options):
    """Yield the server's process and its address, and stop it by Ctrl-C."""
    server = subprocess.Popen(
        [sys.executable, "-m", "patchselect", "explore", "--no-browser"],
        cwd=folder,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        **options,
    )
    try:
        yield server, re.search(r"http\S+", server.stdout.readline())[0]
    finally:
        if server.poll() is None:
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()


@contextmanager
def browsing(address, width=1366):
    """Yield a `Page`, which must raise no error and ask for nothing from elsewhere."""
    problems = []

    def only_ours(route):
        if route.request.url.startswith(address):
            route.continue_()
        else:
            problems.append(route.request.url)
            route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        screen = {"viewport": {"width": width, "height": 768}, "is_mobile": width < 500}
        tab = browser.new_page(permissions=["clipboard-read", "clipboard-write"], **screen)
        tab.set_default_timeout(PATIENCE)
        tab.route("**/*", only_ours)
        tab.on("pageerror", lambda error: problems.append(error))
        yield Page(tab, address)
        browser.close()
    assert problems == []


class Page:
    def __init__(self, tab, address):
        self.tab, self.address = tab, address

    def open(self, figure):
        self.tab.goto(f"{self.address}?figure={figure}")
        self.wait_for("default values")

    def type(self, key, text):
        self.box(key).fill(str(text))
        self.box(key).press("Enter")

    def wait_for(self, words):
        expect(self.tab.locator(".status")).to_contain_text(words)

    def box(self, key):
        return self.tab.get_by_label(key, exact=True)

    def slider(self, key, index=0):
        """Return one of the sliders that follow a parameter's box."""
        controls = self.tab.locator(".control").filter(has=self.box(key))
        return controls.get_by_role("slider").nth(index)

    def click(self, button):
        self.tab.get_by_role("button", name=button, exact=True).click()

    def choose(self, figure):
        self.box("Figure").select_option(label=figure)
        expect(self.tab.locator("h1")).to_have_text(figure)

    def picture(self):
        return self.tab.locator(".figure img").last.get_attribute("src")

    def download(self, label):
        with self.tab.expect_download() as started:
            self.click(label)
        return started.value.path().read_bytes()

    def copied(self):
        self.click("Copy the changes")
        return self.tab.evaluate("navigator.clipboard.readText()")
