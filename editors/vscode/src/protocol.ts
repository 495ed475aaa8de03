// What "drover lsp" adds to the protocol.
import {
  type Command,
  NotificationType,
  RequestType,
  type TextDocumentPositionParams,
} from "vscode-languageserver-protocol";

export const statuses = ["proved", "unproved", "refuted", "pending", "error"] as const;
export type Status = (typeof statuses)[number];

export interface Verdicts {
  uri: string;
  version: number;
  verdicts: { line: number; status: Status; title: string }[];
}

export interface Goal {
  id: string;
  status: Status;
  message: string;
  task: string;
  commands: Command[];
}

export const initializationOptions = { verdicts: true };
export const verdictsNotification = new NotificationType<Verdicts>("drover/verdicts");
export const goalsRequest = new RequestType<TextDocumentPositionParams, Goal[], void>("drover/goals");
export const tacticCommand = "drover.tactic";
