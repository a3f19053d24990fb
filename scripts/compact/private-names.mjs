/**
 * Properties that the compact build shortens. Each is only ever written as a name, in our own code: no user, library,
 * template or table of words sees it. A name that has gone does no harm.
 */
export const PRIVATE_NAMES = `
accepts addAlias addForm advance aliasNames allowWaiting also applies apply arity asPhp ask bails box build castAs
catalogue certain child children choice claims clean cleanUnlessTaken cleaning cleansAfter cleansInput codes complaint
conditional confidential confirmations declared definition demands derivationsOf distance dotless dotsAreLiteral
doubtful draft drafts dropsBlanks each eachMember emit evenIfPartial everyText exact examine exclusions execute exotic
exponent facts failure family features fields finishLater firstPart generator gives grammar habits handOver hasFields
hasFilters holdsForms holdsUnknown howToAdd inScope including inner innerValues isAdded isBlank isBranch isCovered
isField isLeftToForm isLiteral isNeeded isPost isSchema isSecret isTimeZone jsonSchemaOf judge keepsInstance
keepsScalar keyed language languages lexicon limited lose losses makesGroup makesList markup maxDepth mayBeEmpty
mayWait meaning memberDepth members memo mode named names naming nearest needs needsScope nestedPaths nesting notes
onScalar onText opaque openNotes opening order origin otherFilters outer overflow overrides own ownsInput packages
paramNames paramText parsed pass passesNothing phrase phrasebook pieces placeholders placement plainText plan
planBehind pool positional precedesMembers presence profile profileOf prunes quietPass quotes reach read readRules
reader readsAnything recases recent references refusal refusals refuse refuses registries registry rename render renderer
replacements report reportOverflow reportRefusal requiredRunsAll resembles role root row rows ruleNames ruled
runEither runner safeFilter sanitizes say scenario scenarios seesUnknown settings settled shape shared shortcut
sharedFilters siteOf skipRawText skips spares spec spellsBooleans splitsRules stage standIn start steps stops
stopsAfterImplicit supplies surely survivesAsDouble syntax takeTurn takesFunction takesList takesScalar template
textOnly toValue toolkit track turn underscore unfinished unicodeDomain unicodeName untakenFilters unwrap usual
usualMessage validatedOnly validator variant vocabulary waits warningsOf wasEmpty wildcardCoversNamed
wildcardNeedsRows withdraw within wording written
`.match(/\S+/g);
