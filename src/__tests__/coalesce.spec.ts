import { coalesce } from "../helpers/coalesce"

it("runs once more for all the calls that come during a run, and apart for another key", async () => {
  const [job, other] = [jest.fn(async () => undefined), jest.fn(async () => undefined)]

  await Promise.all([...Array.from({ length: 100 }, () => coalesce("a", job)), coalesce("b", other)])

  expect([job.mock.calls.length, other.mock.calls.length]).toEqual([2, 1])
})

it("runs again after a failure", async () => {
  const job = jest.fn().mockRejectedValueOnce(new Error("away"))

  await expect(coalesce("a", job)).rejects.toThrow("away")
  await coalesce("a", job)

  expect(job).toHaveBeenCalledTimes(2)
})

it("runs for a call that came during a run that failed", async () => {
  const job = jest.fn().mockRejectedValueOnce(new Error("away"))

  const [first, second] = await Promise.allSettled([coalesce("a", job), coalesce("a", job)])

  expect([first.status, second.status, job.mock.calls.length]).toEqual(["rejected", "fulfilled", 2])
})
