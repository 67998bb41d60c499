using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using TariffKit.Products;

namespace Site.Pages;

public class LiabilityModel : PageModel
{
    [BindProperty]
    public GeneralLiability Contract { get; set; } = new();

    public decimal? Premium { get; private set; }

    public void OnPost() => Premium = ModelState.IsValid ? Contract.CalculatePremium() : null;
}
