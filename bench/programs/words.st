"Strings: makes up a text, counts its words, and prints an index of them."!

Object subclass: #BenchWords
	instanceVariableNames: ''
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchWords methodsFor: 'benchmarks'!
textOf: wordCount
	| random syllables |
	random := BenchRandom new.
	syllables := #('do' 'Ra' 'mi' 'fa' 'Sol' 'la' 'ti' 'ken' 'ur').
	^ String streamContents: [:stream |
		wordCount timesRepeat: [
			(random below: 3) + 1 timesRepeat: [stream nextPutAll: (syllables at: (random below: syllables size) + 1)].
			stream space]]!

run: wordCount
	| counts index |
	counts := Dictionary new.
	(self textOf: wordCount) substrings do: [:each |
		| word |
		word := each asLowercase.
		counts at: word put: (counts at: word ifAbsent: [0]) + 1].
	index := String streamContents: [:stream |
		counts keys asArray sort do: [:word | stream nextPutAll: word asUppercase; space; print: (counts at: word); space]].
	^ index inject: 0 into: [:sum :each | sum * 31 + each value \\ 1000003]! !
