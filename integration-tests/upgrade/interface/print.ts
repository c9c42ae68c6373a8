import { readInterface } from "./read-interface"

console.log(JSON.stringify(readInterface(), null, 2))
