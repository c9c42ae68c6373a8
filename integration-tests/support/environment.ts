import vm from "node:vm"
import { TestEnvironment } from "jest-environment-node"

/**
 * Jest's own, with an ordinary global object. In its usual one, every `Object` or `Array` is looked up by a call into
 * Node, and Medusa's ORM does little else. Jest has no option for it, so its one call of `createContext` is answered here.
 */
export default class Environment extends TestEnvironment {
  constructor(...args: ConstructorParameters<typeof TestEnvironment>) {
    const { createContext } = vm
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY)
    try {
      super(...args)
    } finally {
      vm.createContext = createContext
    }
  }
}
