"
What the tests of the class library share. They run on any Spur VM; those that need Dorado's compiler or its tables of
Unicode are skipped elsewhere.
"
Class {
	#name : 'LibraryTest',
	#superclass : 'TestCase',
	#category : 'Tests'
}

{ #category : 'suites' }
LibraryTest class >> isAbstract [
	^ self == LibraryTest
]

{ #category : 'support' }
LibraryTest >> needsDorado [
	Compiler isAvailable ifFalse: [self skip: 'needs Dorado']
]

{ #category : 'support' }
LibraryTest >> settle [
	"Let every other process run until it waits."
	| quiet |
	quiet := Semaphore new.
	[quiet signal] forkAt: Processor lowestPriority + 1.
	quiet wait
]
