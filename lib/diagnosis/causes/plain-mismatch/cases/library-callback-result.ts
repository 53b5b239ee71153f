const xs = [{ n: 1 }];
xs.sort((a, b) => a.n > b.n);
