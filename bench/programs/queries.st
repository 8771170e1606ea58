"Blocks: answers questions about a list of orders with the collections' enumeration messages."!

Object subclass: #BenchOrder
	instanceVariableNames: 'customer quantity price'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchOrder methodsFor: 'accessing'!
drawFrom: random
	customer := random below: 50.
	quantity := (random below: 9) + 1.
	price := (random below: 500) + 1!

customer
	^ customer!

quantity
	^ quantity!

total
	^ quantity * price! !

!BenchOrder class methodsFor: 'benchmarks'!
run: rounds
	| random orders sum |
	random := BenchRandom new.
	orders := (1 to: 2000) collect: [:each | self new drawFrom: random].
	sum := 0.
	1 to: rounds do: [:round |
		| own totals |
		own := orders select: [:each | each customer = (round \\ 50)].
		totals := (own collect: [:each | each total]) sort: [:a :b | a >= b].
		sum := (totals first: 10) inject: sum into: [:subtotal :each | subtotal + each].
		sum := sum + (orders detect: [:each | each total > (4000 + (round * 3))] ifNone: [own first]) quantity.
		(own anySatisfy: [:each | each total < 10]) ifTrue: [sum := sum + 1]].
	^ sum! !
