import { invalid } from "./world"

/** A request's form fields, under Stripe's bracketed names. */
export class Params {
  constructor(readonly all: URLSearchParams) {}

  /** Stripe refuses a parameter that it does not know. So does the simulator with one that it does not play. */
  allow(...names: string[]): void {
    const param = [...this.all.keys()].find((key) => !names.includes(key.split("[")[0]))
    if (param) throw invalid(`Received unknown parameter: ${param}`, { code: "parameter_unknown", param })
  }

  get(name: string): string | undefined {
    return this.all.get(name) ?? undefined
  }

  require(param: string): string {
    const value = this.get(param)
    if (!value) throw invalid(`Missing required param: ${param}.`, { code: "parameter_missing", param })
    return value
  }

  group(name: string): Record<string, string> {
    const entries = [...this.all].filter(([key]) => key.startsWith(`${name}[`))
    return Object.fromEntries(entries.map(([key, value]) => [key.slice(name.length + 1, -1), value]))
  }

  list(name: string): string[] {
    return Object.values(this.group(name))
  }
}
