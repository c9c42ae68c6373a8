import vm from "node:vm"
import { ModernFakeTimers } from "@jest/fake-timers"
import { TestEnvironment } from "jest-environment-node"
import { ModuleMocker } from "jest-mock"

/**
 * Jest's Node environment, with an ordinary global object. In its usual one, every `Object` or `Array` is looked up by
 * a call into Node, and Medusa's ORM does little else.
 */
export default class Environment extends TestEnvironment {
  constructor(...[config, context]: ConstructorParameters<typeof TestEnvironment>) {
    super(config, context)
    const global = vm.createContext(vm.constants.DONT_CONTEXTIFY) as typeof this.global
    const added = Reflect.ownKeys(this.global).filter((key) => !Object.hasOwn(global, key))
    for (const key of [...added, "ArrayBuffer", "Uint8Array"]) global[key] = this.global[key]
    global.global = global
    global.Error.stackTraceLimit = this.global.Error.stackTraceLimit
    this.context = this.global = global
    this.moduleMocker = new ModuleMocker(global)
    this.fakeTimersModern = new ModernFakeTimers({ config: config.projectConfig, global })
  }
}
