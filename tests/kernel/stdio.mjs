// @ts-check
// Talks to the real kernel as VS Code's Polyglot extension does: in lines of JSON over standard input and output.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** @typedef {{ eventType: string, event: any, command?: { token: string } }} Envelope */

const HangLimit = 600_000;

export class StdioKernel {
  /** @type {Map<string, (envelope: Envelope) => void>} */
  #listeners = new Map();
  #process;

  /**
   * @param {string} program dotnet-interactive
   * @param {string} folder The notebook's folder.
   */
  constructor(program, folder) {
    this.#process = spawn(program, ["stdio", "--working-dir", folder], { stdio: ["pipe", "pipe", "inherit"] });
    createInterface(this.#process.stdout).on("line", line => {
      if (!line.startsWith("{")) return;
      /** @type {Envelope} */
      const envelope = JSON.parse(line);
      this.#listeners.get(envelope.command?.token.split(".")[0] ?? "")?.(envelope);
    });
  }

  /**
   * Resolves with the command's events when it has succeeded or failed.
   * @param {string} commandType
   * @param {object} command
   * @param {(envelope: Envelope) => void} [watch]
   * @returns {Promise<Envelope[]>}
   */
  send(commandType, command, watch) {
    const token = `command${this.#listeners.size}`;
    /** @type {Envelope[]} */
    const events = [];
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`The kernel hangs on ${JSON.stringify(command)}`)), HangLimit);
      this.#listeners.set(token, envelope => {
        events.push(envelope);
        watch?.(envelope);
        if (envelope.command?.token !== token || !/^Command(Succeeded|Failed)$/.test(envelope.eventType)) return;
        clearTimeout(timer);
        resolve(events);
      });
      this.#process.stdin.write(`${JSON.stringify({ token, commandType, command })}\n`);
    });
  }

  /**
   * @param {string} code
   * @param {(envelope: Envelope) => void} [watch]
   */
  run(code, watch) {
    return this.send("SubmitCode", { code, targetKernelName: "csharp" }, watch);
  }

  stop() {
    return this.send("Cancel", {});
  }

  close() {
    this.#process.kill();
  }
}

/**
 * Why a command failed, or undefined if it did not.
 * @param {Envelope[]} events
 * @returns {string | undefined}
 */
export const failure = events => events.find(one => /^(CommandFailed|ErrorProduced)$/.test(one.eventType))?.event.message;

/**
 * What an editor would hold under the cell in the end: each output's last HTML or text.
 * @param {Envelope[]} events
 * @returns {string[]}
 */
export function outputs(events) {
  const shown = events.filter(one => one.event.formattedValues);
  return [...new Map(shown.map(({ event }, k) => [event.valueId ?? k, event.formattedValues[0].value])).values()];
}
