import { EOL } from "node:os";
import "./order.rb";
import { Cart } from "./cart.rb";

const cart = new Cart([20, 5, 8]);
process.stdout.write(cart.total() + EOL);
import("./report.rb").then(({ report }) => console.log(report(cart)));
