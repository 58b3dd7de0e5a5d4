#let mycolr = rgb("ffeedd")

= Results <sec-rslts>

#figure(image("plt.png"), caption: [The measurments]) agree with $sqrt(x)$ in @sec-rslts.
