import pictures from "../../../onboarding/samples/rendered-pictures.json"
import { servePictures } from "../serve-pictures"

export const GET = servePictures(pictures)
