using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using TariffKit;
using TariffKit.Fixtures;
using TariffKit.Products;

namespace Site.Controllers;

/// <summary>Not an ApiController, so a parameter without an attribute is bound from whatever was sent.</summary>
[Route("mvc/[action]")]
public class BindingController : Controller
{
    [AcceptVerbs("GET", "POST")]
    public IActionResult Liability(GeneralLiability contract) => Price(contract);

    [AcceptVerbs("GET", "POST")]
    public IActionResult Released(EveryForm contract) => Price(contract);

    [HttpPost]
    public IActionResult Machinery(MachineryBreakdown contract) => Price(contract);

    [HttpPost]
    public IActionResult Fleet(Fleet contract) => Price(contract);

    [HttpPost]
    public IActionResult Kasko(Каско contract) => Price(contract);

    [HttpPost]
    public IActionResult Others(GeneralLiability contract, string? term, [FromForm(Name = "industry")] string? trade) =>
        Price(contract, term + trade);

    [HttpPost]
    public IActionResult Change(GeneralLiability before, GeneralLiability after) =>
        Answer(() => new Priced(after.CalculatePremium() - before.CalculatePremium()));

    [HttpPost]
    public IActionResult Many(List<GeneralLiability> contracts) =>
        Answer(() => new Priced(contracts.Sum(each => each.CalculatePremium())));

    [HttpPost]
    public IActionResult Nested(Order order) => Price(order?.Contract, order?.Territory);

    [HttpPost]
    public IActionResult NestedJson([FromBody] Order order) => Price(order?.Contract, order?.Territory);

    [HttpPost]
    public IActionResult Keyed(Portfolio portfolio) =>
        Answer(() => new Priced(portfolio.Contracts["car"].CalculatePremium() + (portfolio.Liability?.CalculatePremium() ?? 0)));

    [HttpGet]
    public IActionResult Optional(GeneralLiability? contract) => Answer(() => new Priced(contract?.CalculatePremium() ?? 0));

    [HttpPost("{contract}")]
    public IActionResult Numbered(GeneralLiability contract) => Price(contract);

    [HttpPost]
    public async Task<IActionResult> Rename()
    {
        var stored = new HazardousFacility { SumInsured = { Victims = 1_000_000m }, AdditionalFactors = { { "Flod", 2m } } };
        await TryUpdateModelAsync(stored);
        return Price(stored);
    }

    [HttpPost]
    public IActionResult GetOnly(Renewal renewal) => Price(renewal?.Contract);

    [HttpPost]
    public IActionResult Limited([Bind("SumInsured,Term")] GeneralLiability contract) => Price(contract);

    [HttpPost]
    public IActionResult Draft([ValidateNever] GeneralLiability contract) => Answer(() => new Priced(0, contract.ToJson()));

    [HttpPost]
    public IActionResult Periods(Extension extension) =>
        Answer(() => new Priced(0, $"{extension.Term.Months} months, {extension.Retro?.Years} years"));

    [HttpPost]
    public IActionResult Extend(EveryForm contract, Term extra) => Price(contract, extra.ToString());

    [HttpGet]
    public IActionResult Months(Term term) => Answer(() => new Priced(0, term.ToString()));

    [HttpPost]
    public async Task<IActionResult> Update()
    {
        var stored =
            new GeneralLiability { SumInsured = { ThirdParty = 10_000_000m }, Factors = { Territory = 2m }, Term = Term.OfMonths(6) };
        bool isUpdated = await TryUpdateModelAsync(stored);
        return Ok(new Priced(stored.CalculatePremium(), isUpdated ? "updated" : "refused"));
    }

    private IActionResult Price(TariffContract? contract, string? other = null) =>
        Answer(() => new Priced(contract!.CalculatePremium(), other));

    private IActionResult Answer(Func<Priced> price) => ModelState.IsValid ? Ok(price()) : ValidationProblem();
}
