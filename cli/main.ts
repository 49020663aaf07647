#!/usr/bin/env node
import { version } from "../package.json";
import { Refusal } from "../wasm/api/refusal.ts";
import { parseCommand } from "./arguments.ts";
import { runAnalysis, runSimulation, runSize } from "./commands.ts";
import { clearProgress } from "./progress.ts";
import { refusalText } from "./refusal_text.ts";
import { harmless } from "./terminal.ts";

async function outputFor(args: string[]): Promise<string> {
  const command = parseCommand(args);
  if (command.kind === "analyze") return runAnalysis(command);
  if (command.kind === "simulate") return runSimulation(command);
  if (command.kind === "pool") return (await import("./saved_reports.ts")).runPooling(command);
  if (command.kind === "size") return runSize(command);
  if (command.kind === "client") return (await import("./client.ts")).serveClient();
  if (command.kind === "version") return `${version}\n`;
  return (await import("./help.ts")).helpTexts[command.of]();
}

function finish(stream: NodeJS.WriteStream, text: string, status: number) {
  clearProgress();
  stream.on("error", () => {});
  stream.write(text, (error?: NodeJS.ErrnoException | null) => {
    // A reader such as `head` may stop early; a full disk must not pass for success.
    if (!error || error.code === "EPIPE") process.exit(status);
    console.error(`lackfit: The output could not be written (${error.code}).`);
    process.exit(2);
  });
}

outputFor(process.argv.slice(2)).then(
  (text) => finish(process.stdout, text, 0),
  (error) => {
    if (error instanceof Refusal) return finish(process.stderr, refusalText(error.detail), 2);
    const fault = `lackfit: This is a fault in lackfit ${version}: ${harmless(String(error))}\n`;
    return finish(process.stderr, fault, 1);
  },
);
