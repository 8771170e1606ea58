"The small benchmarks with which Squeak was first measured."!

Object subclass: #BenchRandom
	instanceVariableNames: 'seed'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchRandom methodsFor: 'numbers'!
initialize
	seed := 1!

below: limit
	seed := seed * 75 + 74 \\ 65537.
	^ seed \\ limit! !

Object subclass: #BenchTree
	instanceVariableNames: 'key left right'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchTree methodsFor: 'sorting'!
key: anInteger
	key := anInteger!

insert: anInteger
	anInteger < key
		ifTrue: [left ifNil: [left := BenchTree new key: anInteger] ifNotNil: [left insert: anInteger]]
		ifFalse: [right ifNil: [right := BenchTree new key: anInteger] ifNotNil: [right insert: anInteger]]!

do: aBlock
	left ifNotNil: [left do: aBlock].
	aBlock value: key.
	right ifNotNil: [right do: aBlock]! !

Object subclass: #BenchClassic
	instanceVariableNames: ''
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchClassic methodsFor: 'benchmarks'!
integerSum: rounds
	| total |
	total := 0.
	rounds timesRepeat: [
		| sum |
		sum := 0.
		1 to: 10000 do: [:each | sum := sum + each].
		total := total + sum \\ 1000003].
	^ total!

vectorSum: rounds
	| addend sum |
	addend := self randomArray: 10000 below: 1000.
	sum := Array new: addend size withAll: 0.
	rounds timesRepeat: [1 to: sum size do: [:index | sum at: index put: (sum at: index) + (addend at: index)]].
	^ self checksumOf: sum!

primesUpTo: limit
	| composite count |
	composite := ByteArray new: limit.
	count := 0.
	2 to: limit do: [:number |
		(composite at: number) = 0 ifTrue: [
			count := count + 1.
			number * 2 to: limit by: number do: [:multiple | composite at: multiple put: 1]]].
	^ count!

bubbleSort: size
	| numbers |
	numbers := self randomArray: size below: 65537.
	size - 1 to: 1 by: -1 do: [:last |
		1 to: last do: [:index |
			(numbers at: index) > (numbers at: index + 1) ifTrue: [numbers swap: index with: index + 1]]].
	^ self checksumOf: numbers!

treeSort: size
	| numbers tree sorted |
	numbers := self randomArray: size below: 65537.
	tree := BenchTree new key: numbers first.
	2 to: size do: [:index | tree insert: (numbers at: index)].
	sorted := OrderedCollection new.
	tree do: [:each | sorted add: each].
	^ self checksumOf: sorted!

matrixMultiply: size
	| random left right product |
	random := BenchRandom new.
	left := (1 to: size) collect: [:row | (1 to: size) collect: [:column | random below: 100]].
	right := (1 to: size) collect: [:row | (1 to: size) collect: [:column | random below: 100]].
	product := left collect: [:row |
		(1 to: size) collect: [:column |
			| sum |
			sum := 0.
			1 to: size do: [:index | sum := sum + ((row at: index) * ((right at: index) at: column))].
			sum]].
	^ self checksumOf: (product collect: [:row | self checksumOf: row])!

takeuchi: x with: y with: z
	y < x ifFalse: [^ z].
	^ self
		takeuchi: (self takeuchi: x - 1 with: y with: z)
		with: (self takeuchi: y - 1 with: z with: x)
		with: (self takeuchi: z - 1 with: x with: y)! !

!BenchClassic methodsFor: 'private'!
randomArray: size below: limit
	| random |
	random := BenchRandom new.
	^ (1 to: size) collect: [:index | random below: limit]!

checksumOf: numbers
	^ numbers inject: 0 into: [:sum :each | sum * 31 + each \\ 1000003]! !
