import { isLoopback } from "../../src/config/origins"
import type { Settings } from "../../src/config/settings"
import { shown } from "../lib/paths"
import type { SignIn } from "./admin-account"
import { isWorker } from "./shop"

export type SummaryRow = [label: string, text: string]

function passwordText({ generated }: SignIn, isTerminal: boolean): string {
  if (!generated) return "unchanged, or the one you chose (if it is lost: npm start -- --reset-password)"
  // Output that is no terminal is probably kept, so it gets the password only once.
  return generated.shownBefore && !isTerminal ? `kept in ${shown(generated.file)}` : generated.password
}

export function summary(settings: Settings, signIn: SignIn, extraRows: SummaryRow[], isTerminal: boolean): string {
  const { backendUrl, storefrontUrl } = settings.server
  const rows: SummaryRow[] = [
    ["Storefront", storefrontUrl],
    ["Admin", `${backendUrl}/app`],
    ["Email", signIn.email],
    ["Password", passwordText(signIn, isTerminal)],
    ...extraRows,
    ["Data, logs", shown(settings.storage.dataDir)],
  ]
  if (backendUrl.startsWith("http:") && !isLoopback(backendUrl)) {
    rows.push(["Warning", "Signing in to the admin needs a BACKEND_URL with https://, or on localhost."])
  }
  if (settings.cluster.workerMode !== "shared" && !settings.s3) {
    rows.push(["Warning", "Uploads stay on this machine. Set S3_BUCKET, or share its upload folders with the others."])
  }
  const width = Math.max(...rows.map(([label]) => label.length))
  const lines = rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`)
  return [
    "",
    `Your ${isWorker(settings) ? "worker" : "shop"} is running.`,
    "",
    ...lines,
    "",
    "Press Ctrl-C to stop it.",
  ].join("\n")
}
