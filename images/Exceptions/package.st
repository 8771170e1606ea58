Package { #name : 'Exceptions' }
