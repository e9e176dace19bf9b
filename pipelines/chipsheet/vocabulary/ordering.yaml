# Header words of ordering tables. Case, spaces and punctuation do not matter.
columns:
  order_number:
    [order number, ordering number, order no, ordering no, order code, ordering code, order part number, order part no,
     ordering part number, ordering part no, orderable device, orderable part number, orderable part, orderable number,
     device order number, ordering information, order information, ordering id, order id, lead free finish, tape and reel,
     订购型号, 订货型号, 订购编号, 订购代码, 订单型号, 订购信息]
  part:
    [part, part number, part numbers, part no, "part #", part name, P/N, device, device name, device number, model,
     model number, type number, type no, product, product no, product number, product name, product id, 型号, 产品型号, 器件型号, 器件, 产品名称]
  pins: [pins, pin count, no of pins, number of pins, leads, 引脚数]
  marking:
    [marking, markings, mark, top mark, top marking, top side marking, package marking, packaging mark, part marking,
     device marking, marking code, marking id, marking information, branding, brand, product code, symbolization,
     丝印, 打印标记, 标记, 印字]
  temperature_range:
    [temp range, temperature range, temperature, temp, op temp, operating temperature, operating temperature range,
     operating temp range, specified temperature range, operating ambient temperature range, ambient temperature range,
     TA, 温度范围, 工作温度]
  packing:
    [packing, packing type, packing option, packing method, packing quantity, shipping, shipping package, delivery form,
     quantity, qty, quantity per reel, qty/reel, devices per reel, package qty, package qty carrier, standard package, transport media,
     ordering quantity, supplied as, container, SPQ, 包装, 包装方式, 包装形式, 包装数量]
  package:
    [package, packages, pin-package, package type, package description, package name, ic package, pkg, case, outline,
     packaging, package/case, 封装, 封装形式, 封装类型, 器件封装]
  body_size: [body size, package size, size, 封装尺寸]

headings: [ordering, order information, order code, device information, package option, available options, selection guide, 订购, 订货, 选型]
