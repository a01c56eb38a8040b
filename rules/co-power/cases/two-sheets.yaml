# CEDENAR's published costs and tariffs of stratum 2 (level 1, the company's assets). The customer is
# made up. The period has 20 days of May's sheet and 10 of June's.
name:
  en: A bill that is prorated between two sheets
  es: Una factura prorrateada entre dos pliegos
rulebook: co-power
period: 2025-06-01..2025-06-30
inputs:
  stratum: 2
  altitude: 2
  consumption: 210
  billing_method: prorated
  CU_applied: { 2025-05-21..2025-06-20: 922.11, 2025-06-21..2025-07-20: 951.90 }
  subsidised_tariff: { 2025-05-21..2025-06-20: 537.56, 2025-06-21..2025-07-20: 539.28 }
expect:
  service_cost: 195728 # 210 × (20 × 922.11 + 10 × 951.90) ÷ 30
  subsidy: 68146 # 173 × (20 × (922.11 - 537.56) + 10 × (951.90 - 539.28)) ÷ 30
  total: 127582
expect_findings: 0
