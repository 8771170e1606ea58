"
How some tests went. A test fails if an assertion does not hold, and has an error if anything else stops it.
"
Class {
	#name : 'TestResult',
	#superclass : 'Object',
	#instVars : [ 'passed', 'failures', 'errors', 'skipped', 'expectedFailures', 'reasons' ],
	#category : 'SUnit'
}

{ #category : 'exceptions' }
TestResult class >> failure [
	^ TestFailure
]

{ #category : 'exceptions' }
TestResult class >> error [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> skip [
	^ TestSkipped
]

{ #category : 'initialization' }
TestResult >> initialize [
	passed := OrderedCollection new.
	failures := OrderedCollection new.
	errors := OrderedCollection new.
	skipped := OrderedCollection new.
	expectedFailures := OrderedCollection new.
	reasons := IdentityDictionary new
]

{ #category : 'accessing' }
TestResult >> passed [
	^ passed
]

{ #category : 'accessing' }
TestResult >> failures [
	^ failures
]

{ #category : 'accessing' }
TestResult >> errors [
	^ errors
]

{ #category : 'accessing' }
TestResult >> skipped [
	^ skipped
]

{ #category : 'accessing' }
TestResult >> expectedFailures [
	^ expectedFailures
]

{ #category : 'accessing' }
TestResult >> defects [
	^ failures , errors
]

{ #category : 'accessing' }
TestResult >> passedCount [
	^ passed size
]

{ #category : 'accessing' }
TestResult >> failureCount [
	^ failures size
]

{ #category : 'accessing' }
TestResult >> errorCount [
	^ errors size
]

{ #category : 'accessing' }
TestResult >> runCount [
	^ passed size + self defects size + expectedFailures size
]

{ #category : 'testing' }
TestResult >> hasPassed [
	^ self defects isEmpty
]

{ #category : 'testing' }
TestResult >> hasFailures [
	^ failures notEmpty
]

{ #category : 'testing' }
TestResult >> hasErrors [
	^ errors notEmpty
]

{ #category : 'running' }
TestResult >> runCase: aTestCase [
	| outcome |
	outcome := [aTestCase runCase. passed]
		on: TestFailure , TestSkipped , Error , UnhandledError
		do: [:exception |
			reasons at: aTestCase put: exception description.
			self listFor: exception].
	(outcome == skipped or: [aTestCase shouldPass]) ifFalse: [
		reasons at: aTestCase put: 'it passed, but was expected to fail'.
		outcome := outcome == passed ifTrue: [failures] ifFalse: [expectedFailures]].
	outcome add: aTestCase
]

{ #category : 'printing' }
TestResult >> printOn: aStream [
	aStream nextPutAll: ('{1} run, {2} passed, {3} skipped, {4} expected failures, {5} failures, {6} errors'
		format: {self runCount. passed size. skipped size. expectedFailures size. failures size. errors size})
]

{ #category : 'printing' }
TestResult >> report [
	"A line for each defect, and then the counts."
	^ String streamContents: [:stream |
		self defects do: [:each | stream print: each; nextPutAll: ': '; nextPutAll: (reasons at: each); lf].
		stream print: self; lf]
]

{ #category : 'private' }
TestResult >> listFor: exception [
	(TestSkipped handles: exception) ifTrue: [^ skipped].
	^ (TestFailure handles: exception) ifTrue: [failures] ifFalse: [errors]
]
