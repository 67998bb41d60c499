using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>What binding tells the endpoint's filter, since a minimal API's binder cannot answer a request itself.</summary>
internal sealed class BindingOutcome
{
    /// <summary>The answer to give instead of running the handler.</summary>
    public IResult? Problem { get; set; }

    public List<ContractForm> Forms { get; } = [];

    public static BindingOutcome Of(HttpContext context) =>
        (BindingOutcome)(context.Items[typeof(BindingOutcome)] ??= new BindingOutcome());
}
