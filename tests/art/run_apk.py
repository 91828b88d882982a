"""Runs APKs to their first screen, and says what stopped each.

    python -m tests.art.run_apk [--stack] [--lacks] [--log] [--shot FOLDER] APK...

`--lacks` also lists the members of the framework that the APKs refer to and we lack, those of the most APKs first.
"""

import argparse
import time
from collections import Counter
from pathlib import Path

from device.art.dex.class_path import ClassPath
from device.art.references import lacking
from device.content.res.apk import Apk
from droidsim import Device


def run(path, options):
    started = time.process_time()
    with Device() as device:
        package = device.install(path)
        device.launch(package)
        device.wait(ms=1500)
        findings = device.findings()
        print(f"{path.name} ({time.process_time() - started:.1f} s): {'' if findings else 'no finding'}")
        for finding in findings:
            print(f"    {finding.kind} {finding.exception}: {finding.message}")
            if options.stack:
                print(finding.stack)
        if options.log:
            print(device.logcat())
        if options.shot:
            device.screenshot().save(options.shot / f"{path.stem}.png")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("apks", nargs="+", type=Path)
    parser.add_argument("--shot", type=Path)
    for flag in ("--stack", "--lacks", "--log", "--no-run"):
        parser.add_argument(flag, action="store_true")
    options, counts = parser.parse_args(), Counter()
    for path in options.apks:
        if not options.no_run:
            run(path, options)
        if options.lacks:
            counts.update(lacking(ClassPath(Apk(path.read_bytes()).dex_files)))
    for name, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        print(f"{count:3} {name}")


if __name__ == "__main__":
    main()
