---
version: https://codecheck.org.uk/spec/config/1.0/

# Made by `make`. The checker adds the `codechecker` and `report` entries.
manifest:
  - file: results/audit/claims.csv
    comment: Every claim, with its criterion, measured value and verdict
  - file: figures/coess/fig1.png
    comment: Schreiber, Hening and Nguyen, Figure 1
  - file: figures/coess/fig2.png
    comment: Schreiber, Hening and Nguyen, Figure 2
  - file: figures/coess/fig3.png
    comment: Schreiber, Hening and Nguyen, Figure 3
  - file: figures/coess/fig4.png
    comment: Schreiber, Hening and Nguyen, Figure 4
  - file: figures/coess/fig5.png
    comment: Schreiber, Hening and Nguyen, Figure 5
  - file: figures/coess/fig6.png
    comment: Schreiber, Hening and Nguyen, Figure 6
  - file: figures/coess/simulation.png
    comment: Schreiber, Hening and Nguyen, our own figure
  - file: figures/holt_barfield/fig2.png
    comment: Holt and Barfield 2003, Figure 2
  - file: figures/holt_barfield/fig3.png
    comment: Holt and Barfield 2003, Figure 3
  - file: figures/holt_barfield/fig4.png
    comment: Holt and Barfield 2003, Figure 4
  - file: figures/milchtaich/fig1.png
    comment: Milchtaich, Figure 1
  - file: figures/milchtaich/bounds.png
    comment: Milchtaich, our own figure
  - file: figures/schmidt/fig1.png
    comment: Schmidt et al. 2000, Figure 1
  - file: figures/schmidt/fig2.png
    comment: Schmidt et al. 2000, Figure 2
  - file: figures/schmidt/fig3.png
    comment: Schmidt et al. 2000, Figure 3
  - file: figures/schmidt/fig4.png
    comment: Schmidt et al. 2000, Figure 4
  - file: figures/schmidt/fig5.png
    comment: Schmidt et al. 2000, Figure 5
  - file: figures/schmidt/fig6.png
    comment: Schmidt et al. 2000, Figure 6
  - file: figures/schreiber/fig1.png
    comment: Schreiber 2012, Figure 1
  - file: figures/schreiber/fig2.png
    comment: Schreiber 2012, Figure 2
  - file: figures/schreiber/fig3.png
    comment: Schreiber 2012, Figure 3
  - file: figures/schreiber/fig4.png
    comment: Schreiber 2012, Figure 4
  - file: figures/schreiber/fig5.png
    comment: Schreiber 2012, Figure 5
  - file: figures/schreiber/figD1.png
    comment: Schreiber 2012, Figure D1
