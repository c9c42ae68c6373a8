import pictures from "../../../../onboarding/sample-shop/rendered-pictures.json"
import { servePictures } from "../../serve-pictures"

export const GET = servePictures(pictures)
