import { MedusaError } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { checkDesign } from "../../../design/check/check-design"
import { compileClasses } from "../../../design/classes/compile-classes"
import type { Design } from "../../../design/types"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { assertRevision } from "../../../modules/storefront-design/assert-revision"
import type { Author, DesignAt, Release } from "../../../modules/storefront-design/types"

const ERRORS_SHOWN = 5

/** Checks the draft and compiles its classes. It writes nothing. */
export const prepareReleaseStep = createStep(
  "prepare-release",
  async ({ id, revision, author }: DesignAt & { author: Author }, { container }) => {
    const draft = await container.resolve(STOREFRONT_DESIGN_MODULE).retrieveStorefrontDesign(id)
    assertRevision(draft, revision)

    const design: Design = JSON.parse(draft.document)
    const errors = checkDesign(design).errors.map(({ message }) => message)
    if (errors.length > 0) {
      const more = errors.length > ERRORS_SHOWN ? [`There are ${errors.length - ERRORS_SHOWN} more.`] : []
      const message = ["Correct the design before you publish it.", ...errors.slice(0, ERRORS_SHOWN), ...more].join(" ")
      throw new MedusaError(MedusaError.Types.INVALID_DATA, message)
    }

    const css = await compileClasses(design, __filename)
    return new StepResponse<Release>({ document: draft.document, checksum: draft.checksum, css, ...author })
  },
)
