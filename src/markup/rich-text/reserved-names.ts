import { words } from '../elements.ts';

// A browser makes an element with an `id` or a `name` a property of `window`, and some of `document` too, where the
// page's scripts may then find it in place of what they expect. These are the names that those two have in Chromium.
const MEMBERS = `__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__ activeElement
  activeViewTransition addEventListener adoptNode adoptedStyleSheets alert alinkColor all anchors append appendChild
  applets ariaNotify atob baseURI bgColor blur body browsingTopics btoa caches cancelAnimationFrame
  cancelIdleCallback captureEvents caretPositionFromPoint caretRangeFromPoint characterSet charset childElementCount
  childNodes children chrome clear clearInterval clearTimeout clientInformation cloneNode close closed
  compareDocumentPosition compatMode confirm console constructor contains contentType cookie cookieStore crashReport
  createAttribute createAttributeNS createCDATASection createComment createDocumentFragment createElement
  createElementNS createEvent createExpression createImageBitmap createNSResolver createNodeIterator
  createProcessingInstruction createRange createTextNode createTreeWalker credentialless crossOriginIsolated crypto
  currentScript customElementRegistry customElements decodeURI decodeURIComponent defaultView designMode
  devicePixelRatio dir dispatchEvent doctype document documentElement documentPictureInPicture documentURI domain
  elementFromPoint elementsFromPoint embeds encodeURI encodeURIComponent escape eval evaluate event execCommand
  exitFullscreen exitPictureInPicture exitPointerLock external featurePolicy fence fetch fetchLater fgColor find
  firstChild firstElementChild focus fonts forms fragmentDirective frameElement frames fullscreen fullscreenElement
  fullscreenEnabled getAnimations getComputedStyle getElementById getElementsByClassName getElementsByName
  getElementsByTagName getElementsByTagNameNS getRootNode getScreenDetails getSelection globalThis hasChildNodes
  hasFocus hasOwnProperty hasPrivateToken hasRedemptionRecord hasStorageAccess hasUnpartitionedCookieAccess head
  hidden history images implementation importNode indexedDB innerHeight innerWidth inputEncoding insertBefore
  isConnected isDefaultNamespace isEqualNode isFinite isNaN isPrototypeOf isSameNode isSecureContext lastChild
  lastElementChild lastModified launchQueue length linkColor links localStorage location locationbar
  lookupNamespaceURI lookupPrefix matchMedia menubar moveBefore moveBy moveTo name navigation navigator nextSibling
  nodeName nodeType nodeValue normalize offscreenBuffering open opener origin originAgentCluster outerHeight
  outerWidth ownerDocument pageXOffset pageYOffset parent parentElement parentNode parseFloat parseInt performance
  personalbar pictureInPictureElement pictureInPictureEnabled plugins pointerLockElement postMessage prepend
  prerendering previousSibling print prompt propertyIsEnumerable queryCommandEnabled queryCommandIndeterm
  queryCommandState queryCommandSupported queryCommandValue queryLocalFonts querySelector querySelectorAll
  queueMicrotask readyState referrer releaseEvents removeChild removeEventListener replaceChild replaceChildren
  reportError requestAnimationFrame requestIdleCallback requestResize requestStorageAccess resizeBy resizeTo
  rootElement scheduler screen screenLeft screenTop screenX screenY scripts scroll scrollBy scrollTo scrollX scrollY
  scrollbars scrollingElement self sessionStorage setInterval setTimeout showDirectoryPicker showOpenFilePicker
  showSaveFilePicker speechSynthesis startViewTransition status statusbar stop structuredClone styleMedia styleSheets
  textContent timeline title toLocaleString toString toolbar top trustedTypes undefined unescape valueOf viewport
  visibilityState visualViewport vlinkColor wasDiscarded when window write writeln xmlEncoding xmlStandalone
  xmlVersion`;

const EVENTS = `abort afterprint animationcancel animationend animationiteration animationstart appinstalled auxclick
  beforecopy beforecut beforeinput beforeinstallprompt beforematch beforepaste beforeprint beforetoggle beforeunload
  beforexrselect blur cancel canplay canplaythrough change click close command contentvisibilityautostatechange
  contextlost contextmenu contextrestored copy cuechange cut dblclick devicemotion deviceorientation
  deviceorientationabsolute drag dragend dragenter dragleave dragover dragstart drop durationchange emptied ended
  error focus formdata freeze fullscreenchange fullscreenerror gamepadconnected gamepaddisconnected gotpointercapture
  hashchange input invalid keydown keypress keyup languagechange load loadeddata loadedmetadata loadstart
  lostpointercapture message messageerror mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup
  mousewheel offline online pagehide pagereveal pageshow pageswap paste pause play playing pointercancel pointerdown
  pointerenter pointerleave pointerlockchange pointerlockerror pointermove pointerout pointerover pointerrawupdate
  pointerup popstate prerenderingchange progress ratechange readystatechange rejectionhandled reset resize resume
  scroll scrollend scrollsnapchange scrollsnapchanging search securitypolicyviolation seeked seeking select
  selectionchange selectstart slotchange stalled storage submit suspend timeupdate toggle touchcancel touchend
  touchmove touchstart transitioncancel transitionend transitionrun transitionstart unhandledrejection unload
  visibilitychange volumechange waiting wheel`;

// Of some thousand classes, the ones that scripts use. The rest are unlikely to matter, and `History` is a fair anchor.
const CLASSES = `AbortController Array ArrayBuffer Audio BigInt Blob Boolean CSS CustomEvent DOMParser Date Document
  DocumentFragment Element Error Event EventSource EventTarget File FileReader FormData Function Headers Image
  Infinity Intl JSON Map Math MutationObserver NaN Node NodeFilter NodeList Number Object Option Promise Proxy Range
  Reflect RegExp Request Response Set String Symbol Text URL URLSearchParams WeakMap WeakSet WebSocket Window Worker
  XMLHttpRequest`;

const FAMILIES = /^(?:(?:webkit|moz)[A-Z]|onwebkit|(?:HTML|SVG)\w*Element$)/;

let reserved: ReadonlySet<string> | undefined;

/** Whether `document` or `window` has a property of this name. */
export function isReservedName(name: string): boolean {
  reserved ??= new Set([...words(MEMBERS), ...words(CLASSES), ...words(EVENTS).map((event) => `on${event}`)]);
  return reserved.has(name) || FAMILIES.test(name);
}
