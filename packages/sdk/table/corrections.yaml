# What the table's sources lack or have wrong. Run `pnpm generate-table` after a change.
#
# A key is a C name, or `-Type.selector` for a member (`+` if static; a property goes by its getter). `UIKit/` or
# `AppKit/` before it restricts it to one. Rows and former names are spelled as in the table: see ../README.md.

# Today's name. What the sources give becomes a former name. A constant or function may have its owner before it.
names:
  NSAttributedStringDocumentAttributeKey: NSAttributedString.DocumentAttributeKey
  NSAttributedStringDocumentReadingOptionKey: NSAttributedString.DocumentReadingOptionKey
  NSAttributedStringDocumentType: NSAttributedString.DocumentType
  NSTextEffectStyle: NSAttributedString.TextEffectStyle
  NSTextLayoutSectionKey: NSAttributedString.TextLayoutSectionKey
  AppKit/NSStringDrawingOptions: NSString.DrawingOptions

  # UIKit
  "-UIView.bringSubviewToFront:": bringSubviewToFront(_:)
  "-UIView.sendSubviewToBack:": sendSubviewToBack(_:)
  -UIViewController.childViewControllerForStatusBarStyle: childForStatusBarStyle
  -UIViewController.childViewControllerForStatusBarHidden: childForStatusBarHidden
  -UIViewController.childViewControllerForHomeIndicatorAutoHidden: childForHomeIndicatorAutoHidden
  -UIViewController.childViewControllerForScreenEdgesDeferringSystemGestures: childForScreenEdgesDeferringSystemGestures
  "-UIViewController.overrideTraitCollectionForChildViewController:": overrideTraitCollection(forChild:)
  "-UIViewController.allowedChildViewControllersForUnwindingFromSource:": allowedChildrenForUnwinding(from:)
  "-UIViewController.childViewControllerContainingSegueSource:": childContaining(_:)
  -UIViewController.isMovingFromParentViewController: isMovingFromParent
  -UIViewController.isMovingToParentViewController: isMovingToParent
  "-UIPopoverPresentationControllerDelegate.popoverPresentationController:willRepositionPopoverToRect:inView:": popoverPresentationController(_:willRepositionPopoverTo:in:)
  "-UIActivityIndicatorView.initWithActivityIndicatorStyle:": init(style:)
  "-NSLayoutXAxisAnchor.constraintEqualToSystemSpacingAfterAnchor:multiplier:": constraint(equalToSystemSpacingAfter:multiplier:)
  "-NSLayoutXAxisAnchor.constraintGreaterThanOrEqualToSystemSpacingAfterAnchor:multiplier:": constraint(greaterThanOrEqualToSystemSpacingAfter:multiplier:)
  "-NSLayoutXAxisAnchor.constraintLessThanOrEqualToSystemSpacingAfterAnchor:multiplier:": constraint(lessThanOrEqualToSystemSpacingAfter:multiplier:)
  "-NSLayoutYAxisAnchor.constraintEqualToSystemSpacingBelowAnchor:multiplier:": constraint(equalToSystemSpacingBelow:multiplier:)
  "-NSLayoutYAxisAnchor.constraintGreaterThanOrEqualToSystemSpacingBelowAnchor:multiplier:": constraint(greaterThanOrEqualToSystemSpacingBelow:multiplier:)
  "-NSLayoutYAxisAnchor.constraintLessThanOrEqualToSystemSpacingBelowAnchor:multiplier:": constraint(lessThanOrEqualToSystemSpacingBelow:multiplier:)
  UITrackingRunLoopMode: tracking
  NSCharacterEncodingDocumentOption: characterEncoding
  NSDefaultAttributesDocumentOption: defaultAttributes
  NSDocumentTypeDocumentOption: documentType
  UIAccessibilitySpeechAttributeIPANotation: accessibilitySpeechIPANotation
  UIAccessibilitySpeechAttributeLanguage: accessibilitySpeechLanguage
  UIAccessibilitySpeechAttributePitch: accessibilitySpeechPitch
  UIAccessibilitySpeechAttributePunctuation: accessibilitySpeechPunctuation
  UIAccessibilitySpeechAttributeQueueAnnouncement: accessibilitySpeechQueueAnnouncement
  UIAccessibilityTextAttributeCustom: accessibilityTextCustom
  UIAccessibilityTextAttributeHeadingLevel: accessibilityTextHeadingLevel
  NSStringFromCGAffineTransform: NSCoder.string(for:)
  CGAffineTransformFromString: NSCoder.cgAffineTransform(for:)
  NSStringFromCGPoint: NSCoder.string(for:)
  CGPointFromString: NSCoder.cgPoint(for:)
  NSStringFromCGRect: NSCoder.string(for:)
  CGRectFromString: NSCoder.cgRect(for:)
  NSStringFromCGSize: NSCoder.string(for:)
  CGSizeFromString: NSCoder.cgSize(for:)
  NSStringFromCGVector: NSCoder.string(for:)
  CGVectorFromString: NSCoder.cgVector(for:)
  NSStringFromUIEdgeInsets: NSCoder.string(for:)
  UIEdgeInsetsFromString: NSCoder.uiEdgeInsets(for:)
  NSStringFromUIOffset: NSCoder.string(for:)
  UIOffsetFromString: NSCoder.uiOffset(for:)
  NSStringFromDirectionalEdgeInsets: NSCoder.string(for:)
  NSDirectionalEdgeInsetsFromString: NSCoder.nsDirectionalEdgeInsets(for:)

  # AppKit
  "-NSViewController.presentViewController:animator:": present(_:animator:)
  "-NSViewController.presentViewControllerAsModalWindow:": presentAsModalWindow(_:)
  "-NSViewController.presentViewController:asPopoverRelativeToRect:ofView:preferredEdge:behavior:": present(_:asPopoverRelativeTo:of:preferredEdge:behavior:)
  -NSViewController.childViewControllers: children
  "-NSMenuItemValidation.validateMenuItem:": validateMenuItem(_:)
  "-NSFontChanging.validModesForFontPanel:": validModesForFontPanel(_:)
  -NSViewController.removeFromParentViewController: removeFromParent()
  -NSViewController.presentingViewController: presentingViewController
  "-NSResponder.tryToPerform:with:": tryToPerform(_:with:)
  "-NSView.mouse:inRect:": isMousePoint(_:in:)
  "-NSTextView.pasteAsPlainText:": pasteAsPlainText(_:)
  "-NSTextView.pasteAsRichText:": pasteAsRichText(_:)
  "-NSResponder.newWindowForTab:": newWindowForTab(_:)
  -NSTextAttachmentCellProtocol.cellSize: cellSize()
  -NSTextAttachmentCellProtocol.cellBaselineOffset: cellBaselineOffset()
  -NSTextAttachmentCellProtocol.wantsToTrackMouse: wantsToTrackMouse()
  NSCursorFrameResizePosition: NSCursor.FrameResizePosition
  NSEventTrackingRunLoopMode: eventTracking
  NSModalPanelRunLoopMode: modalPanel
  NSRectClip: CGRect.clip()
  NSFrameRect: CGRect.frame()
  NSFrameRectWithWidth: CGRect.frame(withWidth:)
  NSFrameRectWithWidthUsingOperation: CGRect.frame(withWidth:using:)
  NSStringPboardType: string
  NSPDFPboardType: pdf
  NSTIFFPboardType: tiff
  NSRTFPboardType: rtf
  NSRTFDPboardType: rtfd
  NSHTMLPboardType: html
  NSTabularTextPboardType: tabularText
  NSFontPboardType: font
  NSRulerPboardType: ruler
  NSColorPboardType: color
  NSMultipleTextSelectionPboardType: multipleTextSelection

  # The documentation has these under names that the compiler does not take
  "-NSData.initWithContentsOfURL:options:error:": init(contentsOf:options:)
  "-NSString.initWithContentsOfURL:encoding:error:": init(contentsOf:encoding:)
  "+NSURL.URLFromPasteboard:": init(from:)
  NSApplicationLoad: NSApplicationLoad()

  # Other frameworks
  "-NSFetchedResultsController.indexPathForObject:": indexPath(forObject:)
  kCIFormatAf: Af
  kCIFormatAh: Ah
  kCIFormatLAf: LAf
  kCIFormatLAh: LAh
  kCIFormatLf: Lf
  kCIFormatLh: Lh
  kCIFormatRGBAf: RGBAf
  kCIFormatRGBAh: RGBAh
  kCIFormatRGBXf: RGBXf
  kCIFormatRGBXh: RGBXh
  kCIFormatRGf: RGf
  kCIFormatRGh: RGh
  kCIFormatRf: Rf
  kCIFormatRh: Rh
  NSFontDescriptorTraitUIOptimized: UIOptimized
  kCAContentsFormatRGBA8Uint: RGBA8Uint
  kCAContentsFormatRGBA16Float: RGBA16Float
  MKMapRectSpans180thMeridian: MKMapRect.spans180thMeridian
  "-XCUIElement.waitForExistenceWithTimeout:": waitForExistence(timeout:)
  "-MKMapView.addOverlay:level:": addOverlay(_:level:)
  "-MKMapView.removeOverlay:": removeOverlay(_:)
  "-MKMapView.insertOverlay:atIndex:": insertOverlay(_:at:)
  "-MKMapView.insertOverlay:atIndex:level:": insertOverlay(_:at:level:)
  "-MKMapView.insertOverlay:aboveOverlay:": insertOverlay(_:above:)
  "-MKMapView.insertOverlay:belowOverlay:": insertOverlay(_:below:)
  "-MKMapView.exchangeOverlay:withOverlay:": exchangeOverlay(_:with:)
  "-ASAuthorizationControllerDelegate.authorizationController:didCompleteWithError:": authorizationController(controller:didCompleteWithError:)
  "-AVPictureInPictureControllerDelegate.pictureInPictureController:failedToStartPictureInPictureWithError:": pictureInPictureController(_:failedToStartPictureInPictureWithError:)
  "-AVAudioSession.setCategory:withOptions:error:": setCategory(_:options:)
  "-AVAudioSession.setActive:withOptions:error:": setActive(_:options:)

  # Requirements whose names current apps bear out. A method that nearly has a confirmed name is reported.
  "+NSAnimatablePropertyContainer.defaultAnimationForKey:": defaultAnimation(forKey:)
  "-ASWebAuthenticationPresentationContextProviding.presentationAnchorForWebAuthenticationSession:": presentationAnchor(for:)
  "-AVAssetDownloadDelegate.URLSession:aggregateAssetDownloadTask:didCompleteForMediaSelection:": urlSession(_:aggregateAssetDownloadTask:didCompleteFor:)
  "-AVAssetDownloadDelegate.URLSession:aggregateAssetDownloadTask:didLoadTimeRange:totalTimeRangesLoaded:timeRangeExpectedToLoad:forMediaSelection:": urlSession(_:aggregateAssetDownloadTask:didLoad:totalTimeRangesLoaded:timeRangeExpectedToLoad:for:)
  "-AVAssetDownloadDelegate.URLSession:aggregateAssetDownloadTask:willDownloadToURL:": urlSession(_:aggregateAssetDownloadTask:willDownloadTo:)
  "-AVAssetDownloadDelegate.URLSession:assetDownloadTask:didFinishDownloadingToURL:": urlSession(_:assetDownloadTask:didFinishDownloadingTo:)
  "-AVAssetDownloadDelegate.URLSession:assetDownloadTask:didLoadTimeRange:totalTimeRangesLoaded:timeRangeExpectedToLoad:": urlSession(_:assetDownloadTask:didLoad:totalTimeRangesLoaded:timeRangeExpectedToLoad:)
  "-AVAssetResourceLoaderDelegate.resourceLoader:didCancelLoadingRequest:": resourceLoader(_:didCancel:)
  "-CLKComplicationDataSource.getPlaceholderTemplateForComplication:withHandler:": getPlaceholderTemplate(for:withHandler:)
  "-CLKComplicationDataSource.getPrivacyBehaviorForComplication:withHandler:": getPrivacyBehavior(for:withHandler:)
  "-NSApplicationDelegate.application:continueUserActivity:restorationHandler:": application(_:continue:restorationHandler:)
  "-NSCollectionViewDataSource.numberOfSectionsInCollectionView:": numberOfSections(in:)
  "-NSControlTextEditingDelegate.control:textView:doCommandBySelector:": control(_:textView:doCommandBy:)
  "-NSDraggingSource.draggingSession:endedAtPoint:operation:": draggingSession(_:endedAt:operation:)
  "-NSDraggingSource.draggingSession:movedToPoint:": draggingSession(_:movedTo:)
  "-NSDraggingSource.draggingSession:sourceOperationMaskForDraggingContext:": draggingSession(_:sourceOperationMaskFor:)
  "-NSDraggingSource.draggingSession:willBeginAtPoint:": draggingSession(_:willBeginAt:)
  "-NSDraggingSource.ignoreModifierKeysForDraggingSession:": ignoreModifierKeys(for:)
  "-NSFilePresenter.presentedSubitemDidChangeAtURL:": presentedSubitemDidChange(at:)
  "-NSLayoutManagerDelegate.layoutManager:shouldBreakLineByWordBeforeCharacterAtIndex:": layoutManager(_:shouldBreakLineByWordBeforeCharacterAt:)
  "-NSLayoutManagerDelegate.layoutManager:shouldSetLineFragmentRect:lineFragmentUsedRect:baselineOffset:inTextContainer:forGlyphRange:": layoutManager(_:shouldSetLineFragmentRect:lineFragmentUsedRect:baselineOffset:in:forGlyphRange:)
  "-NSOpenSavePanelDelegate.panel:shouldEnableURL:": panel(_:shouldEnable:)
  "-NSOutlineViewDataSource.outlineView:draggingSession:endedAtPoint:operation:": outlineView(_:draggingSession:endedAt:operation:)
  "-NSOutlineViewDelegate.outlineView:viewForTableColumn:item:": outlineView(_:viewFor:item:)
  "-NSPasteboardWriting.pasteboardPropertyListForType:": pasteboardPropertyList(forType:)
  "-NSPasteboardWriting.writableTypesForPasteboard:": writableTypes(for:)
  "-NSRuleEditorDelegate.ruleEditor:child:forCriterion:withRowType:": ruleEditor(_:child:forCriterion:with:)
  "-NSRuleEditorDelegate.ruleEditor:numberOfChildrenForCriterion:withRowType:": ruleEditor(_:numberOfChildrenForCriterion:with:)
  "-NSSharingServicePickerDelegate.sharingServicePicker:delegateForSharingService:": sharingServicePicker(_:delegateFor:)
  "-NSSharingServicePickerDelegate.sharingServicePicker:didChooseSharingService:": sharingServicePicker(_:didChoose:)
  "-NSSharingServicePickerToolbarItemDelegate.itemsForSharingServicePickerToolbarItem:": items(for:)
  "-NSSharingServicePickerTouchBarItemDelegate.itemsForSharingServicePickerTouchBarItem:": items(for:)
  "-NSTabViewDelegate.tabView:willSelectTabViewItem:": tabView(_:willSelect:)
  "-NSTableViewDataSource.tableView:draggingSession:endedAtPoint:operation:": tableView(_:draggingSession:endedAt:operation:)
  "-NSTableViewDataSource.tableView:namesOfPromisedFilesDroppedAtDestination:forDraggedRowsWithIndexes:": tableView(_:namesOfPromisedFilesDroppedAtDestination:forDraggedRowsWith:)
  "-NSTableViewDataSource.tableView:writeRowsWithIndexes:toPasteboard:": tableView(_:writeRowsWith:to:)
  "-NSTableViewDelegate.tableView:didAddRowView:forRow:": tableView(_:didAdd:forRow:)
  "-NSTableViewDelegate.tableView:shouldEditTableColumn:row:": tableView(_:shouldEdit:row:)
  "-NSTableViewDelegate.tableView:viewForTableColumn:row:": tableView(_:viewFor:row:)
  "-NSTableViewDelegate.tableView:willDisplayCell:forTableColumn:row:": tableView(_:willDisplayCell:for:row:)
  "-NSTextAttachmentCellProtocol.cellFrameForTextContainer:proposedLineFragment:glyphPosition:characterIndex:": cellFrame(for:proposedLineFragment:glyphPosition:characterIndex:)
  "-NSTextAttachmentCellProtocol.drawWithFrame:inView:characterIndex:": draw(withFrame:in:characterIndex:)
  "-NSTextAttachmentCellProtocol.drawWithFrame:inView:characterIndex:layoutManager:": draw(withFrame:in:characterIndex:layoutManager:)
  "-NSTextAttachmentContainer.attachmentBoundsForTextContainer:proposedLineFragment:glyphPosition:characterIndex:": attachmentBounds(for:proposedLineFragment:glyphPosition:characterIndex:)
  "-NSTextAttachmentContainer.imageForBounds:textContainer:characterIndex:": image(forBounds:textContainer:characterIndex:)
  "-NSTextLayoutManagerDelegate.textLayoutManager:textLayoutFragmentForLocation:inTextElement:": textLayoutManager(_:textLayoutFragmentFor:in:)
  "-NSTextViewDelegate.textView:doCommandBySelector:": textView(_:doCommandBy:)
  "-NSTextViewDelegate.textView:menu:forEvent:atIndex:": textView(_:menu:for:at:)
  "-NSTextViewDelegate.textView:shouldChangeTextInRange:replacementString:": textView(_:shouldChangeTextIn:replacementString:)
  "-NSTextViewDelegate.undoManagerForTextView:": undoManager(for:)
  "-NSTokenFieldDelegate.tokenField:readFromPasteboard:": tokenField(_:readFrom:)
  "-NSTokenFieldDelegate.tokenField:writeRepresentedObjects:toPasteboard:": tokenField(_:writeRepresentedObjects:to:)
  "-NSURLConnectionDataDelegate.connection:didReceiveData:": connection(_:didReceive:)
  "-NSURLConnectionDataDelegate.connection:didReceiveResponse:": connection(_:didReceive:)
  "-NSURLSessionDelegate.URLSession:didBecomeInvalidWithError:": urlSession(_:didBecomeInvalidWithError:)
  "-NSURLSessionDelegate.URLSession:didReceiveChallenge:completionHandler:": urlSession(_:didReceive:completionHandler:)
  "-NSURLSessionDelegate.URLSessionDidFinishEventsForBackgroundURLSession:": urlSessionDidFinishEvents(forBackgroundURLSession:)
  "-NSURLSessionDownloadDelegate.URLSession:downloadTask:didResumeAtOffset:expectedTotalBytes:": urlSession(_:downloadTask:didResumeAtOffset:expectedTotalBytes:)
  "-NSURLSessionTaskDelegate.URLSession:task:didFinishCollectingMetrics:": urlSession(_:task:didFinishCollecting:)
  "-NSURLSessionTaskDelegate.URLSession:task:needNewBodyStream:": urlSession(_:task:needNewBodyStream:)
  "-NSURLSessionTaskDelegate.URLSession:task:willPerformHTTPRedirection:newRequest:completionHandler:": urlSession(_:task:willPerformHTTPRedirection:newRequest:completionHandler:)
  "-NSURLSessionTaskDelegate.URLSession:taskIsWaitingForConnectivity:": urlSession(_:taskIsWaitingForConnectivity:)
  "-NSURLSessionWebSocketDelegate.URLSession:webSocketTask:didCloseWithCode:reason:": urlSession(_:webSocketTask:didCloseWith:reason:)
  "-NSURLSessionWebSocketDelegate.URLSession:webSocketTask:didOpenWithProtocol:": urlSession(_:webSocketTask:didOpenWithProtocol:)
  "-NSWindowDelegate.customWindowsToEnterFullScreenForWindow:": customWindowsToEnterFullScreen(for:)
  "-NSWindowDelegate.customWindowsToExitFullScreenForWindow:": customWindowsToExitFullScreen(for:)
  "-NSWindowDelegate.window:startCustomAnimationToEnterFullScreenOnScreen:withDuration:": window(_:startCustomAnimationToEnterFullScreenOn:withDuration:)
  "-NSWindowDelegate.windowWillResize:toSize:": windowWillResize(_:to:)
  "-QLPreviewPanelDataSource.numberOfPreviewItemsInPreviewPanel:": numberOfPreviewItems(in:)
  "-QLPreviewPanelDataSource.previewPanel:previewItemAtIndex:": previewPanel(_:previewItemAt:)
  "-QLPreviewPanelDelegate.previewPanel:handleEvent:": previewPanel(_:handle:)
  "-QLPreviewPanelDelegate.previewPanel:sourceFrameOnScreenForPreviewItem:": previewPanel(_:sourceFrameOnScreenFor:)
  "-SFSafariExtensionHandling.contextMenuItemSelectedWithCommand:inPage:userInfo:": contextMenuItemSelected(withCommand:in:userInfo:)
  "-SFSafariExtensionHandling.toolbarItemClickedInWindow:": toolbarItemClicked(in:)
  "-SFSafariExtensionHandling.validateContextMenuItemWithCommand:inPage:userInfo:validationHandler:": validateContextMenuItem(withCommand:in:userInfo:validationHandler:)
  "-SKProductsRequestDelegate.productsRequest:didReceiveResponse:": productsRequest(_:didReceive:)
  "-UIAdaptivePresentationControllerDelegate.adaptivePresentationStyleForPresentationController:traitCollection:": adaptivePresentationStyle(for:traitCollection:)
  "-UICollectionViewDataSource.collectionView:canMoveItemAtIndexPath:": collectionView(_:canMoveItemAt:)
  "-UICollectionViewDataSource.collectionView:viewForSupplementaryElementOfKind:atIndexPath:": collectionView(_:viewForSupplementaryElementOfKind:at:)
  "-UICollectionViewDataSource.numberOfSectionsInCollectionView:": numberOfSections(in:)
  "-UICollectionViewDelegate.collectionView:canFocusItemAtIndexPath:": collectionView(_:canFocusItemAt:)
  "-UICollectionViewDelegate.collectionView:canPerformAction:forItemAtIndexPath:withSender:": collectionView(_:canPerformAction:forItemAt:withSender:)
  "-UICollectionViewDelegate.collectionView:canPerformPrimaryActionForItemAtIndexPath:": collectionView(_:canPerformPrimaryActionForItemAt:)
  "-UICollectionViewDelegate.collectionView:contextMenuConfiguration:dismissalPreviewForItemAtIndexPath:": collectionView(_:contextMenuConfiguration:dismissalPreviewForItemAt:)
  "-UICollectionViewDelegate.collectionView:contextMenuConfiguration:highlightPreviewForItemAtIndexPath:": collectionView(_:contextMenuConfiguration:highlightPreviewForItemAt:)
  "-UICollectionViewDelegate.collectionView:contextMenuConfigurationForItemAtIndexPath:point:": collectionView(_:contextMenuConfigurationForItemAt:point:)
  "-UICollectionViewDelegate.collectionView:contextMenuConfigurationForItemsAtIndexPaths:point:": collectionView(_:contextMenuConfigurationForItemsAt:point:)
  "-UICollectionViewDelegate.collectionView:didSelectItemAtIndexPath:": collectionView(_:didSelectItemAt:)
  "-UICollectionViewDelegate.collectionView:performAction:forItemAtIndexPath:withSender:": collectionView(_:performAction:forItemAt:withSender:)
  "-UICollectionViewDelegate.collectionView:performPrimaryActionForItemAtIndexPath:": collectionView(_:performPrimaryActionForItemAt:)
  "-UICollectionViewDelegate.collectionView:shouldSelectItemAtIndexPath:": collectionView(_:shouldSelectItemAt:)
  "-UICollectionViewDelegate.collectionView:shouldShowMenuForItemAtIndexPath:": collectionView(_:shouldShowMenuForItemAt:)
  "-UICollectionViewDelegate.collectionView:willDisplayCell:forItemAtIndexPath:": collectionView(_:willDisplay:forItemAt:)
  "-UICollectionViewDelegateFlowLayout.collectionView:layout:insetForSectionAtIndex:": collectionView(_:layout:insetForSectionAt:)
  "-UICollectionViewDelegateFlowLayout.collectionView:layout:minimumInteritemSpacingForSectionAtIndex:": collectionView(_:layout:minimumInteritemSpacingForSectionAt:)
  "-UICollectionViewDelegateFlowLayout.collectionView:layout:sizeForItemAtIndexPath:": collectionView(_:layout:sizeForItemAt:)
  "-UICollectionViewDropDelegate.collectionView:canHandleDropSession:": collectionView(_:canHandle:)
  "-UIContentContainer.sizeForChildContentContainer:withParentContainerSize:": size(forChildContentContainer:withParentContainerSize:)
  "-UIContextMenuInteractionDelegate.contextMenuInteraction:willPerformPreviewActionForMenuWithConfiguration:animator:": contextMenuInteraction(_:willPerformPreviewActionForMenuWith:animator:)
  "-UIDocumentPickerDelegate.documentPicker:didPickDocumentAtURL:": documentPicker(_:didPickDocumentAt:)
  "-UIDocumentPickerDelegate.documentPicker:didPickDocumentsAtURLs:": documentPicker(_:didPickDocumentsAt:)
  "-UIGestureRecognizerDelegate.gestureRecognizer:shouldBeRequiredToFailByGestureRecognizer:": gestureRecognizer(_:shouldBeRequiredToFailBy:)
  "-UIGestureRecognizerDelegate.gestureRecognizer:shouldReceiveTouch:": gestureRecognizer(_:shouldReceive:)
  "-UIGestureRecognizerDelegate.gestureRecognizer:shouldRecognizeSimultaneouslyWithGestureRecognizer:": gestureRecognizer(_:shouldRecognizeSimultaneouslyWith:)
  "-UIGestureRecognizerDelegate.gestureRecognizer:shouldRequireFailureOfGestureRecognizer:": gestureRecognizer(_:shouldRequireFailureOf:)
  "-UINavigationControllerDelegate.navigationController:animationControllerForOperation:fromViewController:toViewController:": navigationController(_:animationControllerFor:from:to:)
  "-UINavigationControllerDelegate.navigationController:didShowViewController:animated:": navigationController(_:didShow:animated:)
  "-UINavigationControllerDelegate.navigationController:willShowViewController:animated:": navigationController(_:willShow:animated:)
  "-UIPageViewControllerDataSource.pageViewController:viewControllerAfterViewController:": pageViewController(_:viewControllerAfter:)
  "-UIPageViewControllerDataSource.pageViewController:viewControllerBeforeViewController:": pageViewController(_:viewControllerBefore:)
  "-UIPageViewControllerDelegate.pageViewController:willTransitionToViewControllers:": pageViewController(_:willTransitionTo:)
  "-UIPickerViewDataSource.numberOfComponentsInPickerView:": numberOfComponents(in:)
  "-UIPickerViewDelegate.pickerView:viewForRow:forComponent:reusingView:": pickerView(_:viewForRow:forComponent:reusing:)
  "-UISceneDelegate.scene:continueUserActivity:": scene(_:continue:)
  "-UISceneDelegate.stateRestorationActivityForScene:": stateRestorationActivity(for:)
  "-UIScrollViewDelegate.scrollViewWillBeginZooming:withView:": scrollViewWillBeginZooming(_:with:)
  "-UISearchResultsUpdating.updateSearchResultsForSearchController:": updateSearchResults(for:)
  "-UISplitViewControllerDelegate.splitViewController:willChangeToDisplayMode:": splitViewController(_:willChangeTo:)
  "-UITabBarControllerDelegate.tabBarController:didSelectViewController:": tabBarController(_:didSelect:)
  "-UITableViewDataSource.numberOfSectionsInTableView:": numberOfSections(in:)
  "-UITableViewDataSource.tableView:canEditRowAtIndexPath:": tableView(_:canEditRowAt:)
  "-UITableViewDataSource.tableView:canMoveRowAtIndexPath:": tableView(_:canMoveRowAt:)
  "-UITableViewDataSource.tableView:moveRowAtIndexPath:toIndexPath:": tableView(_:moveRowAt:to:)
  "-UITableViewDataSource.tableView:sectionForSectionIndexTitle:atIndex:": tableView(_:sectionForSectionIndexTitle:at:)
  "-UITableViewDelegate.tableView:canPerformAction:forRowAtIndexPath:withSender:": tableView(_:canPerformAction:forRowAt:withSender:)
  "-UITableViewDelegate.tableView:contextMenuConfigurationForRowAtIndexPath:point:": tableView(_:contextMenuConfigurationForRowAt:point:)
  "-UITableViewDelegate.tableView:didEndDisplayingCell:forRowAtIndexPath:": tableView(_:didEndDisplaying:forRowAt:)
  "-UITableViewDelegate.tableView:editingStyleForRowAtIndexPath:": tableView(_:editingStyleForRowAt:)
  "-UITableViewDelegate.tableView:estimatedHeightForRowAtIndexPath:": tableView(_:estimatedHeightForRowAt:)
  "-UITableViewDelegate.tableView:heightForRowAtIndexPath:": tableView(_:heightForRowAt:)
  "-UITableViewDelegate.tableView:indentationLevelForRowAtIndexPath:": tableView(_:indentationLevelForRowAt:)
  "-UITableViewDelegate.tableView:performAction:forRowAtIndexPath:withSender:": tableView(_:performAction:forRowAt:withSender:)
  "-UITableViewDelegate.tableView:shouldHighlightRowAtIndexPath:": tableView(_:shouldHighlightRowAt:)
  "-UITableViewDelegate.tableView:shouldIndentWhileEditingRowAtIndexPath:": tableView(_:shouldIndentWhileEditingRowAt:)
  "-UITableViewDelegate.tableView:shouldShowMenuForRowAtIndexPath:": tableView(_:shouldShowMenuForRowAt:)
  "-UITableViewDelegate.tableView:targetIndexPathForMoveFromRowAtIndexPath:toProposedIndexPath:": tableView(_:targetIndexPathForMoveFromRowAt:toProposedIndexPath:)
  "-UITableViewDelegate.tableView:willDisplayCell:forRowAtIndexPath:": tableView(_:willDisplay:forRowAt:)
  "-UITableViewDelegate.tableView:willPerformPreviewActionForMenuWithConfiguration:animator:": tableView(_:willPerformPreviewActionForMenuWith:animator:)
  "-UITableViewDelegate.tableView:willSelectRowAtIndexPath:": tableView(_:willSelectRowAt:)
  "-UITableViewDragDelegate.tableView:itemsForAddingToDragSession:atIndexPath:point:": tableView(_:itemsForAddingTo:at:point:)
  "-UITextViewDelegate.textView:shouldChangeTextInRange:replacementText:": textView(_:shouldChangeTextIn:replacementText:)
  "-UITextViewDelegate.textView:shouldInteractWithURL:inRange:": textView(_:shouldInteractWith:in:)
  "-UITextViewDelegate.textView:shouldInteractWithURL:inRange:interaction:": textView(_:shouldInteractWith:in:interaction:)
  "-UIViewControllerPreviewingDelegate.previewingContext:commitViewController:": previewingContext(_:commit:)
  "-UIWindowSceneDelegate.windowScene:performActionForShortcutItem:completionHandler:": windowScene(_:performActionFor:completionHandler:)
  "-UNUserNotificationCenterDelegate.userNotificationCenter:willPresentNotification:withCompletionHandler:": userNotificationCenter(_:willPresent:withCompletionHandler:)
  "-WKNavigationDelegate.webView:decidePolicyForNavigationAction:decisionHandler:": webView(_:decidePolicyFor:decisionHandler:)
  "-WKNavigationDelegate.webView:decidePolicyForNavigationResponse:decisionHandler:": webView(_:decidePolicyFor:decisionHandler:)
  "-WKNavigationDelegate.webView:didCommitNavigation:": webView(_:didCommit:)
  "-WKNavigationDelegate.webView:didFailNavigation:withError:": webView(_:didFail:withError:)
  "-WKNavigationDelegate.webView:didFinishNavigation:": webView(_:didFinish:)
  +NSThread.isMainThread: isMainThread
  "-NSCalendar.rangeOfUnit:startDate:interval:forDate:": range(of:start:interval:for:)
  "-NSCalendar.rangeOfWeekendStartDate:interval:containingDate:": range(ofWeekendStart:interval:containing:)
  "-NSString.completePathIntoString:caseSensitive:matchesIntoArray:filterTypes:": completePath(into:caseSensitive:matchesInto:filterTypes:)
  "+NSURLConnection.sendSynchronousRequest:returningResponse:error:": sendSynchronousRequest(_:returning:)
  -NSTextInputClient.selectedRange: selectedRange()
  +NSDistributedNotificationCenter.defaultCenter: default()
  "-NSScanner.scanCharactersFromSet:intoString:": scanCharacters(from:into:)
  "-NSScanner.scanString:intoString:": scanString(_:into:)
  "-NSScanner.scanUpToCharactersFromSet:intoString:": scanUpToCharacters(from:into:)
  "-NSUndoManager.registerUndoWithTarget:handler:": registerUndo(withTarget:handler:)

# More names that it had.
formerNames:
  "-UIColor.initWithRed:green:blue:alpha:": 3 init(colorLiteralRed:green:blue:alpha:)
  "+NSColor.colorWithRed:green:blue:alpha:": 3 init(colorLiteralRed:green:blue:alpha:)
  -UIViewController.childViewControllerForHomeIndicatorAutoHidden: 4 childViewControllerForHomeIndicatorAutoHidden()
  -UIViewController.childViewControllerForScreenEdgesDeferringSystemGestures: 4 childViewControllerForScreenEdgesDeferringSystemGestures()
  -UIViewController.prefersHomeIndicatorAutoHidden: 4 prefersHomeIndicatorAutoHidden()
  -UIViewController.preferredScreenEdgesDeferringSystemGestures: 4 preferredScreenEdgesDeferringSystemGestures()
  -AVAudioSession.recordPermission: 4 recordPermission()
  +UNNotificationSound.defaultSound: 4 default()
  -NSViewController.presentingViewController: 4 presenting
  NSFilenamesPboardType: 4 NSFilenamesPboardType => NSPasteboard.PasteboardType("NSFilenamesPboardType")
  NSURLPboardType: 4 NSURLPboardType => NSPasteboard.PasteboardType("Apple URL pasteboard type")
  -NSDraggingInfo.draggedImage: 4 draggedImage()
  -NSDraggingInfo.draggedImageLocation: 4 draggedImageLocation()
  -NSDraggingInfo.draggingDestinationWindow: 4 draggingDestinationWindow()
  -NSDraggingInfo.draggingLocation: 4 draggingLocation()
  -NSDraggingInfo.draggingPasteboard: 4 draggingPasteboard()
  -NSDraggingInfo.draggingSequenceNumber: 4 draggingSequenceNumber()
  -NSDraggingInfo.draggingSource: 4 draggingSource()
  -NSDraggingInfo.draggingSourceOperationMask: 4 draggingSourceOperationMask()
  # These copy, where fill() takes the context's operation, and so draws nothing with a clear color.
  NSRectFill: "4 NSRectFill(_:) => $0.fill(using: .copy)"
  NSProgressIndicatorStyleBar: 4 NSProgressIndicatorStyle barStyle
  NSProgressIndicatorStyleSpinning: 4 NSProgressIndicatorStyle spinningStyle
  NSUnderlineStyleSingle: 4 NSUnderlineStyle styleSingle
  NSUnderlineStyleThick: 4 NSUnderlineStyle styleThick
  NSUnderlineStyleDouble: 4 NSUnderlineStyle styleDouble
  # Plain C enums until iOS 10
  MFMailComposeResultCancelled: 2 MFMailComposeResultCancelled
  MFMailComposeResultFailed: 2 MFMailComposeResultFailed
  MFMailComposeResultSaved: 2 MFMailComposeResultSaved
  MFMailComposeResultSent: 2 MFMailComposeResultSent
  MessageComposeResultCancelled: 2 MessageComposeResultCancelled
  MessageComposeResultFailed: 2 MessageComposeResultFailed
  MessageComposeResultSent: 2 MessageComposeResultSent

# Its type, and then its parameters', with a semicolon between. An empty one stays.
types:
  NSStringEncoding: UInt
  "-NSNumber.initWithUnsignedInteger:": "; UInt"
  -NSNumber.unsignedIntegerValue: UInt
  CGColorSpaceCreateDeviceCMYK: CGColorSpace
  CGColorSpaceCreateDeviceGray: CGColorSpace
  CGColorSpaceCreateDeviceRGB: CGColorSpace

  # Pointers that may be null
  "-NSTextInputClient.attributedSubstringForProposedRange:actualRange:": "; ; NSRangePointer?"
  "-NSTextInputClient.firstRectForCharacterRange:actualRange:": "; ; NSRangePointer?"
  -NSOpenGLPixelFormat.CGLPixelFormatObj: CGLPixelFormatObj?
  -NSOpenGLContext.CGLContextObj: CGLContextObj?

  # null_resettable, with a setter that the bindings do not pair with it
  -NSDocument.displayName: String!

# Likewise, as they were in Swift 3 or 4.
formerTypes:
  -NSText.string: String?
  CTFontCreateWithName: "; CFString?"
  "-NSWindow.trackEventsMatchingMask:timeout:mode:handler:": "; ; ; ; (NSEvent, UnsafeMutablePointer<ObjCBool>) -> Void"
  +NSScreen.screens: "[NSScreen]?"
  -ASIdentifierManager.advertisingIdentifier: UUID!
  -AVCaptureSession.inputs: "[Any]!"
  -AVCaptureSession.outputs: "[Any]!"
  -AVCaptureOutput.connections: "[Any]!"
  -AVCaptureInput.ports: "[Any]!"
  -AVCaptureConnection.inputPorts: "[Any]!"
  -AVCaptureConnection.output: AVCaptureOutput!
  -AVCaptureDeviceInput.device: AVCaptureDevice!
  -AVCaptureDevice.activeFormat: AVCaptureDevice.Format!
  -AVCaptureDevice.formats: "[Any]!"
  -AVCaptureDevice.localizedName: String!
  -AVCaptureDevice.uniqueID: String!
  -AVCaptureDeviceDiscoverySession.devices: "[AVCaptureDevice]!"
  -AVCaptureFileOutput.outputFileURL: URL!
  -AVCaptureMetadataOutput.availableMetadataObjectTypes: "[Any]!"
  -AVCaptureVideoPreviewLayer.connection: AVCaptureConnection!
  -AVCaptureVideoPreviewLayer.session: AVCaptureSession!
  -AVMetadataMachineReadableCodeObject.stringValue: String!
  -CBService.peripheral: CBPeripheral
  -CBCharacteristic.service: CBService
  -CBDescriptor.characteristic: CBCharacteristic
  -EKEventStore.defaultCalendarForNewEvents: EKCalendar
  -CKAsset.fileURL: URL
  "+CKNotification.notificationFromRemoteNotificationDictionary:": Self

# The getters that give `T!`. The bindings show those as `T?`.
implicit:
  UIViewController: view
  UITableViewController: tableView
  UICollectionViewController: collectionView
  UIView: tintColor
  UINavigationBar: tintColor
  UINavigationController: toolbar
  UITextView: text attributedText linkTextAttributes
  UIActivityIndicatorView: color

  # Headers that say nothing of nullability
  ACAccount: "identifier initWithAccountType: userFullName"
  ACAccountCredential: "initWithOAuth2Token:refreshToken:expiryDate: initWithOAuthToken:tokenSecret:"
  ACAccountStore: "accountTypeWithAccountTypeIdentifier: accountWithIdentifier: accounts accountsWithAccountType:"
  ACAccountType: accountTypeDescription identifier
  IMKCandidates: "attributes initWithServer:panelType: initWithServer:panelType:styleType: selectedCandidateString selectionKeys"
  IMKInputController: "compositionAttributesAtRange: delegate initWithServer:delegate:client: markForStyle:atRange: menu server"
  IMKServer: "bundle initWithName:bundleIdentifier: initWithName:controllerClass:delegateClass:"
  IMKStateSetting: "modes: valueForTag:client:"
  JSContext: "contextWithJSGlobalContextRef: currentArguments currentCallee currentContext currentThis evaluateScript: evaluateScript:withSourceURL: globalObject initWithVirtualMachine: objectForKeyedSubscript: virtualMachine"
  JSManagedValue: "initWithValue: managedValueWithValue:andOwner: value"
  JSValue: "callWithArguments: constructWithArguments: context invokeMethod:withArguments: objectAtIndexedSubscript: objectForKeyedSubscript: toArray toDate toDictionary toNumber toObject toObjectOfClass: toString valueAtIndex: valueForProperty: valueWithBool:inContext: valueWithDouble:inContext: valueWithInt32:inContext: valueWithJSValueRef:inContext: valueWithNewArrayInContext: valueWithNewBigIntFromDouble:inContext: valueWithNewBigIntFromInt64:inContext: valueWithNewBigIntFromString:inContext: valueWithNewBigIntFromUInt64:inContext: valueWithNewErrorFromMessage:inContext: valueWithNewObjectInContext: valueWithNewPromiseInContext:fromExecutor: valueWithNewPromiseRejectedWithReason:inContext: valueWithNewPromiseResolvedWithResult:inContext: valueWithNewRegularExpressionFromPattern:flags:inContext: valueWithNewSymbolFromDescription:inContext: valueWithNullInContext: valueWithObject:inContext: valueWithPoint:inContext: valueWithRange:inContext: valueWithRect:inContext: valueWithSize:inContext: valueWithUInt32:inContext: valueWithUndefinedInContext:"
  QLPreviewItem: previewItemDisplayState previewItemTitle previewItemURL
  QLPreviewPanel: currentController currentPreviewItem sharedPreviewPanel
  QLPreviewPanelDataSource: "previewPanel:previewItemAtIndex:"
  QLPreviewView: "initWithFrame: initWithFrame:style:"
  SLComposeServiceViewController: contentText textView
  SLRequest: "URL parameters preparedURLRequest requestForServiceType:requestMethod:URL:parameters:"
  DOMDocument: "URLWithAttributeString: activeElement adoptNode: anchors applets createAttribute: createAttributeNS:qualifiedName: createCDATASection: createCSSStyleDeclaration createComment: createDocumentFragment createElement: createElementNS:qualifiedName: createEntityReference: createEvent: createExpression:resolver: createNSResolver: createNodeIterator:whatToShow:filter:expandEntityReferences: createProcessingInstruction:data: createRange createTextNode: createTreeWalker:whatToShow:filter:expandEntityReferences: defaultView doctype documentElement elementFromPoint:y: evaluate:contextNode:resolver:type:inResult: forms getComputedStyle:pseudoElement: getElementById: getElementsByClassName: getElementsByName: getElementsByTagName: getElementsByTagNameNS:localName: getMatchedCSSRules:pseudoElement: getMatchedCSSRules:pseudoElement:authorOnly: getOverrideStyle:pseudoElement: images implementation importNode:deep: links queryCommandValue: querySelector: querySelectorAll: styleSheets webFrame"
  DOMElement: "firstElementChild getAttribute: getAttributeNS:localName: getAttributeNode: getAttributeNodeNS:localName: getElementsByClassName: getElementsByTagName: getElementsByTagNameNS:localName: image lastElementChild nextElementSibling offsetParent previousElementSibling querySelector: querySelectorAll: removeAttributeNode: setAttributeNode: setAttributeNodeNS: style"
  DOMNode: "appendChild: attributes childNodes cloneNode: firstChild insertBefore:refChild: lastChild lineBoxRects lookupNamespaceURI: lookupPrefix: nextSibling ownerDocument parentElement parentNode previousSibling removeChild: replaceChild:oldChild: webArchive"
  DOMNodeList: "item:"
  WKContentRuleListStore: "defaultStore storeWithURL:"
  WebArchive: "initWithData: initWithMainResource:subresources:subframeArchives: mainResource"
  WebBackForwardList: "backItem backListWithLimit: currentItem forwardItem forwardListWithLimit: itemAtIndex:"
  WebDataSource: "initWithRequest: initialRequest mainResource representation request response subresourceForURL: unreachableURL webArchive webFrame"
  WebDocumentRepresentation: documentSource title
  WebDocumentText: attributedString selectedAttributedString selectedString string
  WebFrame: "DOMDocument dataSource findFrameNamed: frameElement frameView initWithName:webFrameView:webView: javaScriptContext parentFrame provisionalDataSource webView windowObject"
  WebFrameView: "documentView printOperationWithPrintInfo: webFrame"
  WebHistory: "itemForURL: optionalSharedHistory orderedItemsLastVisitedOnDay:"
  WebHistoryItem: "icon initWithURLString:title:lastVisitedTimeInterval:"
  WebPlugInViewFactory: "plugInViewWithArguments:"
  WebPreferences: "initWithIdentifier: standardPreferences"
  WebResource: "URL initWithData:URL:MIMEType:textEncodingName:frameName:"
  WebScriptObject: "JSValue callWebScriptMethod:withArguments: evaluateWebScript: stringRepresentation webScriptValueAtIndex:"
  WebView: "MIMETypesShownAsHTML URLFromPasteboard: URLTitleFromPasteboard: backForwardList computedStyleForElement:pseudoElement: editableDOMRangeForPoint: elementAtPoint: initWithFrame:frameName:groupName: mainFrame mainFrameDocument mainFrameIcon pasteboardTypesForElement: selectedDOMRange selectedFrame stringByEvaluatingJavaScriptFromString: styleDeclarationWithText: undoManager userAgentForURL: windowScriptObject"

# Methods without parameters that NativeScript's typings lack, and that would be taken for read-only properties.
methods:
  - +WKApplication.sharedApplication
  - +WKExtension.sharedExtension
  - +WKInterfaceDevice.currentDevice
  - -WKGestureRecognizer.locationInObject
  - -WKGestureRecognizer.objectBounds
  - -XCUIScreenshotProviding.screenshot
  - -MSAuthenticationPresentationContext.presentationAnchor

# Names that the sources take for former ones, and that today's Swift has too. A member has its owner before it.
live:
  - Notification.Name
  - String.Encoding
  - SFError.Code
  - GCInput*
  - NSNotificationName AVCapture*
  - NSNotificationName AVPlayer*
  - NSNotificationName AVSampleBuffer*

# Words of the documentation's links whose capitals no Objective-C name shows.
words: [Agree, BBoxes, Identified, In, macOS, PQ, Refcon, Three]

# Rows that the sources lack, by framework, with bars between the columns. Most are inline functions and macros.
addedTypes:
  Social:
    - "SLComposeViewController | class | SLComposeViewController | UIViewController"
    - "SLComposeViewControllerResult | enum | SLComposeViewControllerResult | Int"
  CoreLocation:
    - "CLLocation | class | CLLocation | NSObject | NSCopying; NSSecureCoding"
  UIKit:
    - "UIRectEdge | options | UIRectEdge | UInt"
  SafariServices:
    - "SFSafariViewControllerConfiguration | class | SFSafariViewController.Configuration | NSObject | | 4 SFSafariViewControllerConfiguration"
    - "SFSafariViewControllerDismissButtonStyle | enum | SFSafariViewController.DismissButtonStyle | Int | | 4 SFSafariViewControllerDismissButtonStyle"
    - "SSReadingListErrorCode | enum | SSReadingListError.Code | Int | | 3 SSReadingListErrorCode"
  XCUIAutomation:
    - "XCUIDeviceButton | enum | XCUIDevice.Button | Int | | 3 XCUIDeviceButton"
added:
  AVFoundation:
    - "AVAsynchronousKeyValueLoading | statusOfValueForKey:error: | method -* | statusOfValue(forKey:error:) | AVKeyValueStatus | String; _"
  Photos:
    - "PHChange | changeDetailsForFetchResult: | method * | changeDetails(for:) | _ | PHFetchResult"
    - "PHChange | changeDetailsForObject: | method * | changeDetails(for:) | _ | PHObject"
    - "PHImageManager | requestImageDataForAsset:options:resultHandler: | method -* | requestImageData(for:options:resultHandler:) | PHImageRequestID | PHAsset; PHImageRequestOptions?; @escaping (Data?, String?, UIImage.Orientation, [AnyHashable: Any]?) -> Void"
  Social:
    - "SLComposeViewController | isAvailableForServiceType: | method +* | isAvailable(forServiceType:) | Bool | String!"
    - "SLComposeViewController | composeViewControllerForServiceType: | initializer * | init(forServiceType:) | Self! | String!"
    - "SLComposeViewController | addImage: | method * | add(_:) | Bool | UIImage!"
    - "SLComposeViewController | addURL: | method * | add(_:) | Bool | URL!"
    - "SLComposeViewControllerResult | SLComposeViewControllerResultCancelled | constant +* | cancelled | SLComposeViewControllerResult"
    - "SLComposeViewControllerResult | SLComposeViewControllerResultDone | constant +* | done | SLComposeViewControllerResult"
  SpriteKit:
    - "UITouch | locationInNode: | method * | location(in:) | CGPoint | SKNode"
    - "UITouch | previousLocationInNode: | method * | previousLocation(in:) | CGPoint | SKNode"
  CoreLocation:
    - "CLLocation | distanceFromLocation: | method * | distance(from:) | Double | CLLocation"
  SafariServices:
    - "SFSafariViewController | initWithURL: | initializer * | init(url:) | Self | URL"
    - "SFSafariViewController | initWithURL:entersReaderIfAvailable: | initializer -* | init(url:entersReaderIfAvailable:) | Self | URL; Bool"
  UIKit:
    - "UIApplication | isStatusBarHidden | property =-* | isStatusBarHidden | Bool"
    - "UIApplication | statusBarOrientation | property =-* | statusBarOrientation | UIInterfaceOrientation"
    - "UIApplication | statusBarStyle | property =-* | statusBarStyle | UIStatusBarStyle"
    - "NSBundle | loadNibNamed:owner:options: | method * | loadNibNamed(_:owner:options:) | [Any]? | String; Any?; [UINib.OptionsKey: Any]? = _ |  | [Any]!"
    - " | UI_USER_INTERFACE_IDIOM | function -* | UI_USER_INTERFACE_IDIOM() | UIUserInterfaceIdiom"
    - "UIView | convertPoint:fromCoordinateSpace: | method * | convert(_:from:) | CGPoint | CGPoint; _"
    - "UIView | convertPoint:toCoordinateSpace: | method * | convert(_:to:) | CGPoint | CGPoint; _"
    - "UIView | convertRect:fromCoordinateSpace: | method * | convert(_:from:) | CGRect | CGRect; _"
    - "UIView | convertRect:toCoordinateSpace: | method * | convert(_:to:) | CGRect | CGRect; _"
    - "UIImageResizingMode | UIImageResizingModeStretch | constant +* | stretch | UIImage.ResizingMode"
    - "UIImageResizingMode | UIImageResizingModeTile | constant +* | tile | UIImage.ResizingMode"
    - "UIRectEdge | UIRectEdgeAll | constant +* | all | UIRectEdge"
    - "UIRectEdge | UIRectEdgeBottom | constant +* | bottom | UIRectEdge"
    - "UIRectEdge | UIRectEdgeLeft | constant +* | left | UIRectEdge"
    - "UIRectEdge | UIRectEdgeRight | constant +* | right | UIRectEdge"
    - "UIRectEdge | UIRectEdgeTop | constant +* | top | UIRectEdge"
    - "UIEdgeInsets | UIEdgeInsetsMake | function * | init(top:left:bottom:right:) | UIEdgeInsets | CGFloat; CGFloat; CGFloat; CGFloat | 4 UIEdgeInsetsMake(_:_:_:_:) => UIEdgeInsets(top: $0, left: $1, bottom: $2, right: $3)"
    - "NSDirectionalEdgeInsets | NSDirectionalEdgeInsetsMake | function * | init(top:leading:bottom:trailing:) | NSDirectionalEdgeInsets | CGFloat; CGFloat; CGFloat; CGFloat | 4 NSDirectionalEdgeInsetsMake(_:_:_:_:) => NSDirectionalEdgeInsets(top: $0, leading: $1, bottom: $2, trailing: $3)"
    - "UIOffset | UIOffsetMake | function * | init(horizontal:vertical:) | UIOffset | CGFloat; CGFloat | 4 UIOffsetMake(_:_:) => UIOffset(horizontal: $0, vertical: $1)"
    - "UIFloatRange | UIFloatRangeMake | function * | init(minimum:maximum:) | UIFloatRange | CGFloat; CGFloat | 4 UIFloatRangeMake(_:_:) => UIFloatRange(minimum: $0, maximum: $1)"
    - "CGRect | UIEdgeInsetsInsetRect | function * | inset(by:) | CGRect | UIEdgeInsets | 4 UIEdgeInsetsInsetRect(_:_:) => $0.inset(by: $1)"
    - "UIEdgeInsets | UIEdgeInsetsEqualToEdgeInsets | function +* | ==(_:_:) | Bool | UIEdgeInsets; UIEdgeInsets | 4 UIEdgeInsetsEqualToEdgeInsets(_:_:) => $0 == $1"
    - "UIOffset | UIOffsetEqualToOffset | function +* | ==(_:_:) | Bool | UIOffset; UIOffset | 4 UIOffsetEqualToOffset(_:_:) => $0 == $1"
    - "UIDeviceOrientation | UIDeviceOrientationIsLandscape | function * | isLandscape | Bool |  | 4 UIDeviceOrientationIsLandscape(_:) => $0.isLandscape"
    - "UIDeviceOrientation | UIDeviceOrientationIsPortrait | function * | isPortrait | Bool |  | 4 UIDeviceOrientationIsPortrait(_:) => $0.isPortrait"
    - "UIDeviceOrientation | UIDeviceOrientationIsFlat | function * | isFlat | Bool |  | 4 UIDeviceOrientationIsFlat(_:) => $0.isFlat"
    - "UIDeviceOrientation | UIDeviceOrientationIsValidInterfaceOrientation | function * | isValidInterfaceOrientation | Bool |  | 4 UIDeviceOrientationIsValidInterfaceOrientation(_:) => $0.isValidInterfaceOrientation"
    - "UIInterfaceOrientation | UIInterfaceOrientationIsLandscape | function * | isLandscape | Bool |  | 4 UIInterfaceOrientationIsLandscape(_:) => $0.isLandscape"
    - "UIInterfaceOrientation | UIInterfaceOrientationIsPortrait | function * | isPortrait | Bool |  | 4 UIInterfaceOrientationIsPortrait(_:) => $0.isPortrait"
    - "NSTextAlignment | NSTextAlignmentCenter | constant +* | center | NSTextAlignment"
    - "NSTextAlignment | NSTextAlignmentRight | constant +* | right | NSTextAlignment"
    - "NSDirectionalEdgeInsets | NSDirectionalEdgeInsetsEqualToDirectionalEdgeInsets | function +* | ==(_:_:) | Bool | NSDirectionalEdgeInsets; NSDirectionalEdgeInsets | 4 NSDirectionalEdgeInsetsEqualToDirectionalEdgeInsets(_:_:) => $0 == $1"
    - "UIFloatRange | UIFloatRangeIsEqualToRange | function +* | ==(_:_:) | Bool | UIFloatRange; UIFloatRange | 4 UIFloatRangeIsEqualToRange(_:_:) => $0 == $1"
  Foundation:
    # The root class and its protocols, which the bindings declare by hand
    - "NSObjectProtocol | isEqual: | method * | isEqual(_:) | Bool | Any?"
    - "NSObjectProtocol | isKindOfClass: | method * | isKind(of:) | Bool | AnyClass"
    - "NSObjectProtocol | isMemberOfClass: | method * | isMember(of:) | Bool | AnyClass"
    - "NSObjectProtocol | conformsToProtocol: | method * | conforms(to:) | Bool | Protocol"
    - "NSObjectProtocol | respondsToSelector: | method * | responds(to:) | Bool | Selector!"
    - "NSObjectProtocol | performSelector: | method * | perform(_:) | Unmanaged<AnyObject>! | Selector!"
    - "NSObjectProtocol | performSelector:withObject: | method * | perform(_:with:) | Unmanaged<AnyObject>! | Selector!; Any!"
    - "NSObjectProtocol | performSelector:withObject:withObject: | method * | perform(_:with:with:) | Unmanaged<AnyObject>! | Selector!; Any!; Any!"
    - "NSObject | instancesRespondToSelector: | method +* | instancesRespond(to:) | Bool | Selector!"
    - "NSObject | respondsToSelector: | method +* | responds(to:) | Bool | Selector!"
    - "NSObject | conformsToProtocol: | method +* | conforms(to:) | Bool | Protocol"
    - "NSObject | isSubclassOfClass: | method +* | isSubclass(of:) | Bool | AnyClass"
    - "NSObject | instanceMethodForSelector: | method +* | instanceMethod(for:) | _ | Selector!"
    - "NSObject | methodForSelector: | method * | method(for:) | _ | Selector!"
    - "NSObject | forwardingTargetForSelector: | method * | forwardingTarget(for:) | Any? | Selector!"
    - "NSCopying | copyWithZone: | method * | copy(with:) | Any | NSZone? = _"
    - "NSMutableCopying | mutableCopyWithZone: | method * | mutableCopy(with:) | Any | NSZone? = _"
    - "NSCoder | decodeObjectOfClass:forKey: | method * | decodeObject(of:forKey:) | _ | _; String"
    # Others that the bindings or Swift's overlay declare by hand
    - "NSData | bytes | property * | bytes | UnsafeRawPointer"
    - "NSMutableData | mutableBytes | property * | mutableBytes | UnsafeMutableRawPointer"
    - "NSCoder | decodeObjectOfClass:forKey: | method * | decodeObject(of:forKey:) | _ | _; String"
    - "NSFileManager | enumeratorAtURL:includingPropertiesForKeys:options:errorHandler: | method * | enumerator(at:includingPropertiesForKeys:options:errorHandler:) | FileManager.DirectoryEnumerator? | URL; [URLResourceKey]?; FileManager.DirectoryEnumerationOptions = _; ((URL, Error) -> Bool)? = _"
    - "NSObject | awakeAfterUsingCoder: | method * | awakeAfter(using:) | Any? | NSCoder"
    - "NSNumber | longValue | property * | intValue | Int"
    - "NSNumber | unsignedLongValue | property * | uintValue | UInt"
    - "NSNumber | initWithLong: | initializer * | init(value:) | NSNumber | Int"
    - "NSNumber | initWithUnsignedLong: | initializer * | init(value:) | NSNumber | UInt"
    - "NSURLCredential | credentialForTrust: | initializer * | init(trust:) | URLCredential | SecTrust"
    # The importer leaves out an option whose value is 0. These were cases before the type became an option set.
    - "NSUnderlineStyle | NSUnderlineStyleNone | constant +* | init() | NSUnderlineStyle | | 4 NSUnderlineStyle styleNone => NSUnderlineStyle(); 4 NSUnderlineStyle patternSolid => NSUnderlineStyle()"
  AppKit:
    - "NSEventMask | NSEventMaskFromType | function * | init(type:) | NSEvent.EventTypeMask | NSEvent.EventType | 3 NSEventMaskFromType(_:) => NSEvent.EventTypeMask(type: $0)"
    - "NSTouchTypeMask | NSTouchTypeMaskFromType | function * | init(type:) | NSTouch.TouchTypeMask | NSTouch.TouchType | 3 NSTouchTypeMaskFromType(_:) => NSTouch.TouchTypeMask(type: $0)"
    - "NSTextAlignment | NSTextAlignmentCenter | constant +* | center | NSTextAlignment | | 4 NSCenterTextAlignment"
    - "NSTextAlignment | NSTextAlignmentRight | constant +* | right | NSTextAlignment | | 4 NSRightTextAlignment"
  MapKit:
    - "MKCoordinateSpan | MKCoordinateSpanMake | function * | init(latitudeDelta:longitudeDelta:) | MKCoordinateSpan | Double; Double | 4 MKCoordinateSpanMake(_:_:) => MKCoordinateSpan(latitudeDelta: $0, longitudeDelta: $1)"
    - "MKCoordinateRegion | MKCoordinateRegionMake | function * | init(center:span:) | MKCoordinateRegion | CLLocationCoordinate2D; MKCoordinateSpan | 4 MKCoordinateRegionMake(_:_:) => MKCoordinateRegion(center: $0, span: $1)"
    - "MKMapPoint | MKMapPointMake | function * | init(x:y:) | MKMapPoint | Double; Double | 4 MKMapPointMake(_:_:) => MKMapPoint(x: $0, y: $1)"
    - "MKMapSize | MKMapSizeMake | function * | init(width:height:) | MKMapSize | Double; Double | 4 MKMapSizeMake(_:_:) => MKMapSize(width: $0, height: $1)"
    - "MKMapRect | MKMapRectMake | function * | init(x:y:width:height:) | MKMapRect | Double; Double; Double; Double | 4 MKMapRectMake(_:_:_:_:) => MKMapRect(x: $0, y: $1, width: $2, height: $3)"
    - "MKMapRect | MKMapRectGetMinX | function * | minX | Double |  | 4 MKMapRectGetMinX(_:) => $0.minX"
    - "MKMapRect | MKMapRectGetMinY | function * | minY | Double |  | 4 MKMapRectGetMinY(_:) => $0.minY"
    - "MKMapRect | MKMapRectGetMidX | function * | midX | Double |  | 4 MKMapRectGetMidX(_:) => $0.midX"
    - "MKMapRect | MKMapRectGetMidY | function * | midY | Double |  | 4 MKMapRectGetMidY(_:) => $0.midY"
    - "MKMapRect | MKMapRectGetMaxX | function * | maxX | Double |  | 4 MKMapRectGetMaxX(_:) => $0.maxX"
    - "MKMapRect | MKMapRectGetMaxY | function * | maxY | Double |  | 4 MKMapRectGetMaxY(_:) => $0.maxY"
    - "MKMapRect | MKMapRectGetWidth | function * | width | Double |  | 4 MKMapRectGetWidth(_:) => $0.width"
    - "MKMapRect | MKMapRectGetHeight | function * | height | Double |  | 4 MKMapRectGetHeight(_:) => $0.height"
    - "MKMapRect | MKMapRectIsNull | function * | isNull | Bool |  | 4 MKMapRectIsNull(_:) => $0.isNull"
    - "MKMapRect | MKMapRectIsEmpty | function * | isEmpty | Bool |  | 4 MKMapRectIsEmpty(_:) => $0.isEmpty"
