import { join } from "node:path"
import { readEnvFile } from "../launcher/env-file"
import { useFolder } from "./folder"

const write = useFolder()

it.each(["utf8", "utf16le"] as const)("reads a .env saved on Windows as %s", (encoding) => {
  const text = '\uFEFFPORT=9001\r\n# a comment\r\nADMIN_PASSWORD="pa$$ #word"\r\n'
  const file = join(write({ ".env": Buffer.from(text, encoding) }), ".env")

  expect({ ...readEnvFile(file) }).toEqual({ PORT: "9001", ADMIN_PASSWORD: "pa$$ #word" })
})
