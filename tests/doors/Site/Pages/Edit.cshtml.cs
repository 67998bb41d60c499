using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using TariffKit.Fixtures;

namespace Site.Pages;

/// <summary>A stored contract with a field of every kind, beside page fields that are named like its own.</summary>
public class EditModel : PageModel
{
    private const string Stored = """
        {
          "sumInsured": { "hull": 20000.55 },
          "inputs": { "class": "3", "drivers": [{ "age": 30, "licence": "full" }, { "age": 19, "licence": "learner" }] },
          "term": { "start": "2027-02-01", "end": "2027-07-31" },
          "retro": { "since": "2026-03-04" },
          "factors": { "region": 1.125, "garage": "lower", "alarm": true },
          "additionalFactors": { "St. John": 0.875 },
          "reasons": { "region": "Север, 2,5" }
        }
        """;

    [BindProperty]
    public Order Input { get; set; } = null!;

    [BindProperty]
    public string? Region { get; set; }

    public void OnGet() => Input = new Order { Contract = (EveryForm)EveryForm.Tariff.ParseRequest(Stored) };
}
