Package { #name : 'Time' }
