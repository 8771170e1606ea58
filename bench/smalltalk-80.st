"Runs the standard tests of the Benchmark class in Xerox's Smalltalk-80:

	dorado st --image VirtualImage bench/smalltalk-80.st

Each line has a test's name, then the time that the test reports for its first run, and the least mean time of five
later rounds, in milliseconds. The tests were sized for machines of 1983 and the image's clock ticks once a millisecond,
so a round repeats its test until enough ticks have gone by: 60 for a micro test, and 500 for a macro test, which has
hundreds of methods to warm up."!

Benchmark subclass: #RepeatedBenchmark
	instanceVariableNames: 'reported'
	classVariableNames: ''
	poolDictionaries: ''
	category: 'Dorado-Benchmarks'!

!RepeatedBenchmark methodsFor: 'running'!
report: label timedAt: milliseconds repeated: count
	reported _ reported + milliseconds!

time: aBlock repeated: count
	"The original subtracts the time of an empty loop, which now is often the longer of the two."
	| done |
	^Time millisecondsToRun:
		[done _ 0.
		[(done _ done + 1) <= count] whileTrue: [aBlock value]]!

meanOf: selector over: milliseconds
	| end runs |
	end _ Time millisecondClockValue + milliseconds.
	runs _ reported _ 0.
	[self perform: selector.
	runs _ runs + 1.
	Time millisecondClockValue < end] whileTrue.
	^reported asFloat / runs!

measure: selector
	| round first best |
	round _ (self class macroTests includes: selector) ifTrue: [500] ifFalse: [60].
	first _ self meanOf: selector over: 0.
	best _ self meanOf: selector over: round.
	4 timesRepeat: [best _ best min: (self meanOf: selector over: round)].
	Transcript show: selector, ' ', first rounded printString, ' ', best printString; cr! !

!RepeatedBenchmark class methodsFor: 'tests'!
standardTests
	self setStandardTests.
	^StandardTests!

macroTests
	"The standard tests end with those that run whole parts of the system."
	| all |
	all _ self standardTests.
	^all copyFrom: (all indexOf: #testClassOrganizer) to: all size! !

RepeatedBenchmark standardTests do: [:selector | RepeatedBenchmark new measure: selector]!
