using Microsoft.AspNetCore.Mvc;
using TariffKit;
using TariffKit.Products;

namespace Site.Controllers;

[ApiController]
[Route("quotes")]
public class QuotesController : ControllerBase
{
    [HttpPost]
    public ActionResult<Quote> FromJson(GeneralLiability contract) => Ok(contract.Calculate());

    [HttpPost("form")]
    public ActionResult<Quote> FromForm([FromForm] GeneralLiability contract) => Ok(contract.Calculate());

    [HttpGet]
    public ActionResult<Quote> FromQuery([FromQuery] GeneralLiability contract) => Ok(contract.Calculate());
}
