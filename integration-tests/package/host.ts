import { execFile } from "node:child_process"
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { promisify } from "node:util"
import { untilHealthy } from "../../scripts/launcher/servers"
import { plainEnvironment } from "../../scripts/lib/environment"
import { ROOT } from "../../scripts/lib/paths"
import { Child } from "../../scripts/processes/child"

const NETWORK_SETTING = /^(npm_config_(registry|cache|cafile|userconfig|globalconfig)|(https?|no)_proxy)$/i

// A user's shell: Node 24, and none of the checkout's programs or of this npm run's settings.
const SHELL = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NETWORK_SETTING.test(name))),
  ...plainEnvironment(),
  NODE_ENV: undefined,
  PATH: [dirname(process.execPath), ...process.env.PATH.split(delimiter).filter((dir) => !dir.startsWith(ROOT))].join(
    delimiter,
  ),
}

export async function sh(cwd: string, [program, ...args]: string[], env = {}) {
  const options = { cwd, env: { ...SHELL, ...env }, maxBuffer: 2 ** 26 }
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout.slice(-4000)}`)
  })
  return stdout.trim()
}

export function write(folder: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content))
  }
}

/** The file that docs/plugin.md shows under this name. */
export function documented(name: string) {
  const blocks = readFileSync(join(ROOT, "docs/plugin.md"), "utf8").split(/```\w*\n/)
  return blocks.find((block) => block.trimStart().startsWith(`// ${name}\n`))
}

/** What a push of the working tree would give, as a git URL. */
export async function gitUrlIn(folder: string) {
  const files = await sh(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"])
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file))
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
  for (const args of [["init"], ["add", "."], [...identity, "commit", "--no-verify", "-m", "Test"]])
    await sh(folder, ["git", ...args])
  return `git+file://${folder}`
}

/** A Medusa project with nothing of its own. */
export async function createBareProject(folder: string) {
  const { devDependencies: versions } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"))
  const medusa = ["@medusajs/medusa", "@medusajs/framework", "@medusajs/cli", "@medusajs/admin-sdk"]
  const tools = ["typescript", "ts-node", "ajv", "@types/node", "@types/react"]
  const dependencies = Object.fromEntries([...medusa, ...tools].map((name) => [name, versions[name]]))
  const compilerOptions = {
    ...{ target: "ES2022", module: "Node16", moduleResolution: "Node16", strict: true, skipLibCheck: true },
    ...{ esModuleInterop: true, rootDir: ".", outDir: ".medusa/server" },
  }
  write(folder, {
    "package.json": { name: "host", private: true, dependencies },
    "tsconfig.json": { compilerOptions, include: ["medusa-config.ts", "src"], "ts-node": { transpileOnly: true } },
  })
  await sh(folder, ["npm", "install", "--no-audit", "--no-fund"])
}

export function medusa(folder: string) {
  return [process.execPath, join(folder, "node_modules/@medusajs/cli/cli.js")]
}

export function startHost(folder: string, env: Record<string, string>) {
  const child = new Child({
    name: "The host",
    command: [...medusa(folder), "start", "--host", "127.0.0.1", "--port", env.PORT],
    cwd: join(folder, ".medusa/server"),
    env: { ...SHELL, ...env, NODE_ENV: "production" },
    logFile: join(ROOT, "test-results/package-host.log"),
  })
  return untilHealthy(child, "127.0.0.1", Number(env.PORT))
}
