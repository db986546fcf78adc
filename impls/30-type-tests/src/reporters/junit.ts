import { stripVTControlCharacters } from "node:util";
import { truncate } from "../shared/format.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import {
  casesOf,
  type ConsoleLog,
  type FileResult,
  type TaskResult,
  titleOf,
} from "../shared/results.ts";
import { countStatuses } from "../shared/status.ts";
import { fullName } from "../suite/tasks.ts";
import { renderError } from "./failure.ts";

const ENTITIES: Record<string, string> = {
  "<": "lt",
  ">": "gt",
  "&": "amp",
  '"': "quot",
  "\t": "#9",
  "\r": "#13",
};
const STREAM_TAGS = { stdout: "system-out", stderr: "system-err" };

export function junitReporter({ root, output }: ReporterContext): Reporter {
  /** A log is its file's until the test that wrote it ends. */
  const logs = new Map<FileResult | TaskResult, ConsoleLog[]>();

  function printedBy(owner: FileResult | TaskResult): string {
    const elements = Object.entries(STREAM_TAGS).map(([name, tag]) => {
      const own = (logs.get(owner) ?? []).filter(({ stream }) => stream === name);
      const content = escape(own.map(({ text }) => text).join(""));
      return content && element(tag, {}, content);
    });
    return elements.join("");
  }

  function testCase(test: TaskResult, file: FileResult): string {
    const children = test.errors.map((error) => {
      const attributes = { message: truncate(error.message, 1000), type: error.name };
      return element("failure", attributes, escape(renderError(error, root)));
    });
    if (test.status === "skipped" || test.status === "todo") children.push("<skipped/>");
    const attributes = {
      classname: file.name,
      name: fullName(test),
      time: seconds(test),
    };
    return element("testcase", attributes, children.join("") + printedBy(test));
  }

  function testSuite(file: FileResult): string {
    const cases = casesOf(file);
    const timestamp = new Date(file.startTime).toISOString();
    const attributes = {
      name: titleOf(file, []),
      timestamp,
      ...totals(cases),
      time: seconds(file),
    };
    return element(
      "testsuite",
      attributes,
      `\n${cases.map((test) => testCase(test, file)).join("")}${printedBy(file)}`,
    );
  }

  return {
    onFileStart: (file) => logs.set(file, []),
    onConsole: (log, file) => logs.get(file)!.push(log),
    onTestEnd(test, file) {
      const all = logs.get(file)!;
      const isOwn = (log: ConsoleLog): boolean => fullName(log) === fullName(test);
      const [own, rest] = [all.filter(isOwn), all.filter((log) => !isOwn(log))];
      logs.set(test, own).set(file, rest);
    },
    onRunEnd(run) {
      const attributes = {
        name: "runlet",
        ...totals(run.files.flatMap(casesOf)),
        time: seconds(run),
      };
      output.write('<?xml version="1.0" encoding="UTF-8"?>\n');
      output.write(
        element("testsuites", attributes, `\n${run.files.map(testSuite).join("")}`),
      );
    },
  };
}

function totals(cases: TaskResult[]): object {
  const { total, failed, skipped, todo } = countStatuses(
    cases.map(({ status }) => status),
  );
  return { tests: total, failures: failed, errors: 0, skipped: skipped + todo };
}

function seconds({ duration }: { duration: number }): string {
  return (duration / 1000).toFixed(3);
}

function element(tag: string, attributes: object, content: string): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value)).replaceAll("\n", "&#10;")}"`,
  );
  return `<${tag}${pairs.join("")}>${content}</${tag}>\n`;
}

function escape(text: string): string {
  // XML has no way to write most control characters, not even as a reference.
  return stripVTControlCharacters(text)
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD")
    .replace(/[<>&"\t\r]/g, (character) => `&${ENTITIES[character]};`);
}
