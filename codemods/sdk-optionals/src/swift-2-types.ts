/** Results whose optionality changed with the SDKs of Swift 3, which the table does not record. */
import type { SdkDeclaration } from "@swift-codemods/sdk";

/** By owner and C name or selector. */
const TYPES = new Map([
  ["CGColorSpaceCreateDeviceCMYK", "CGColorSpace?"],
  ["CGColorSpaceCreateDeviceGray", "CGColorSpace?"],
  ["CGColorSpaceCreateDeviceRGB", "CGColorSpace?"],
  ["UIGraphicsGetImageFromCurrentImageContext", "UIImage!"],
  ["CIContext.createCGImage:fromRect:", "CGImage"],
  ["NSURL.scheme", "String"],
  ["UIFontDescriptor.fontDescriptorWithSymbolicTraits:", "UIFontDescriptor"],
  ["UIView.resizableSnapshotViewFromRect:afterScreenUpdates:withCapInsets:", "UIView"],
  ["UIView.snapshotViewAfterScreenUpdates:", "UIView"],
  ["UIViewControllerContextTransitioning.containerView", "UIView?"],
]);

/** Their names in Swift 2. */
export const SWIFT_2_WORDS = [...TYPES.keys()].map((key) => key.replace(/^\w+\.|:.*/g, ""));

export function swift2TypeOf({ owner, objcName }: SdkDeclaration): string | undefined {
  return TYPES.get(owner ? `${owner}.${objcName}` : objcName);
}
