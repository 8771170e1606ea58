"
How BlockClosure>>valueWithin:onTimeout: breaks into the block that it watches.
"
Class {
	#name : 'TimedOut',
	#superclass : 'Notification',
	#category : 'Exceptions'
}
