import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"

/** Runs SQL on the test database and answers the rows. */
export async function sql(container, text: string, values: unknown[] = []) {
  return (await container.resolve(ContainerRegistrationKeys.PG_CONNECTION).raw(text, values)).rows
}

/** The number of undeleted rows in each table. */
export async function countRows(container, tables: string[]) {
  const columns = tables.map((table) => `(select count(*)::int from "${table}" where deleted_at is null) as "${table}"`)
  return (await sql(container, `select ${columns.join()}`))[0]
}

/** Starts `work` and abandons it when it calls `service[method]`. As after a kill, nothing is undone and no lock is left. */
export async function killAt(container, service, method: string, work: () => Promise<unknown>) {
  const reached = Promise.withResolvers<void>()
  const spy = jest.spyOn(service, method).mockImplementationOnce(() => {
    reached.resolve()
    return new Promise(() => {})
  })
  await Promise.race([reached.promise, work().then(() => Promise.reject(new Error(`${method} was never called`)))])
  spy.mockRestore()
  await container.resolve(Modules.LOCKING).releaseAll()
}

/** The answer to a request that is expected to be refused. */
export function refusal(request: Promise<unknown>) {
  return request.then(
    () => Promise.reject(new Error("The request was accepted")),
    ({ response }) => ({ status: response.status, message: response.data.message }),
  )
}
