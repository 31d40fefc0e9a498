# Writes ehd.csv and sai.csv from the R packages psy and psychTools. Run it in this folder: Rscript export.R
data(ehd, package = "psy")
write.csv(ehd, "ehd.csv", row.names = FALSE, quote = FALSE, na = "")

# The four studies that did nothing to change anxiety between their two occasions.
data(sai, package = "psychTools")
control <- sai[sai$study %in% c("Cart", "Fast", "SHED", "SHOP") & sai$time <= 2, ]
# The package names each item by the inventory's own word. Numbers take their place, in the same order.
items <- setNames(control[, -(1:3)], paste0("sai_", 1:20))
write.csv(cbind(id = paste(control$study, control$id, sep = "-"), time = control$time, items),
          "sai.csv", row.names = FALSE, quote = FALSE, na = "")
