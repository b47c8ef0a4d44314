from robots.cli import run

run()
